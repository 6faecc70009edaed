"""The measurements of a side-by-side run. Each section yields rows of the report."""
import functools
import gzip
import json
import os
import shutil
import statistics
import subprocess
import time
from pathlib import Path

from meshes import read_ply, workload, write_ply
from report import Row

HERE = Path(__file__).resolve().parent
LANELIGHT = HERE.parent / "lanelight"
SECTIONS = ["frames", "scaling", "features", "rays", "commands", "backends", "memory", "batch"]

# These run each program once. The other sections take the medians of their own repeats.
IN_ROUNDS = SECTIONS[:4]

# How many times faster than llvmpipe, and than the scalar path, a frame is meant to be.
FRAME_TARGETS = {"dragon": (10, 3), "dragon-14m": (16, 3), "fill": (4, 4), "interior": (5, 4)}
XVFB = ["xvfb-run", "-a", "-s", "-screen 0 1920x1080x24"]

# Runs inside one X server, so that F3D is not charged for starting it. Prints seconds for each mesh.
F3D_LOOP = """size=$1; out=$2; shift 2
for mesh; do
  start=$(date +%s.%N)
  f3d "$mesh" --dry-run --resolution "$size" --output "$out" >/dev/null 2>&1 || exit 1
  echo "$start $(date +%s.%N)"
done"""


def output(*command, jvm=""):
    environment = os.environ | {"LANELIGHT_OPTS": jvm}
    return subprocess.run(list(map(str, command)), check=True, stdout=subprocess.PIPE, text=True,
                          env=environment).stdout


@functools.cache
def arguments(name):
    return output(HERE / "peers/workload", name).split()


@functools.cache
def bench(name, backend, *options, jvm=""):
    return json.loads(output(LANELIGHT, "bench", *arguments(name), "--backend", backend, "--json", *options, jvm=jvm))


def frame(*args, **keywords):
    return bench(*args, **keywords)["medianFrameMs"]


def in_turn(runs, *timers):
    """The median of each timer. They take turns, so that a slow spell of the machine hits all alike."""
    return map(statistics.median, zip(*([timer() for timer in timers] for _ in range(runs))))


class Comparisons:
    def __init__(self, data, scratch):
        self.data, self.scratch, self.resident = data, scratch, {}
        # Builds the program and its start-up cache, so that no timing includes them.
        self.render("demo:knot:1k")

    def run(self, sections, rounds):
        """The rows of these sections. Of several rounds, each row is the one with the median ratio."""
        repeated = []
        for _ in range(rounds):
            bench.cache_clear()
            repeated.append([row for section in sections if section in IN_ROUNDS for row in getattr(self, section)()])
        for rows in zip(*repeated):
            ordered = sorted(rows, key=Row.ratio)
            yield ordered[(rounds - 1) // 2]._replace(spread=(ordered[0].ratio(), ordered[-1].ratio()))
        for section in sections:
            if section not in IN_ROUNDS:
                yield from getattr(self, section)()

    def frames(self):
        for name, (over_mesa, over_scalar) in FRAME_TARGETS.items():
            mesa = json.loads(output(HERE / "peers/mesa-render", name, "--frames", 20))["medianFrameMs"]
            scalar, simd = frame(name, "scalar"), frame(name, "simd")
            yield Row(f"`{name}`: llvmpipe / SIMD", mesa, simd, "ms", at_least=over_mesa)
            yield Row(f"`{name}`: scalar / SIMD", scalar, simd, "ms", at_least=over_scalar)
        allocated = max(bench(name, "simd")["allocatedBytesPerFrame"] for name in FRAME_TARGETS)
        yield Row("most allocated in a warm frame / 1 MB", allocated / 1000, 1000, "kB", at_most=1)

    def scaling(self):
        for name in FRAME_TARGETS:
            yield Row(f"`{name}`: 1 thread / 2 threads", frame(name, "simd", "--threads=1"),
                      frame(name, "simd", *([] if os.cpu_count() == 2 else ["--threads=2"])), "ms", at_least=1.7)
        for name in FRAME_TARGETS:
            narrower = {"jvm": "-XX:UseAVX=2"} if bench(name, "simd")["lanes"] > 8 else {}
            yield Row(f"`{name}` at up to 8 lanes: scalar / SIMD", frame(name, "scalar", **narrower),
                      frame(name, "simd", **narrower), "ms", at_least=2)

    def features(self):
        view = [option for option in arguments("interior")[1:] if not option.startswith("--color=")]
        scalar, simd = (json.loads(output(LANELIGHT, "bench", self.data / "meshes/sponza/sponza.obj", *view, "--json",
                                          "--backend", backend))["medianFrameMs"] for backend in ("scalar", "simd"))
        yield Row("textured Sponza: scalar / SIMD", scalar, simd, "ms", at_least=3)
        yield Row("`dragon`: three shadows / none", frame("dragon", "simd", "--shadows"), frame("dragon", "simd"),
                  "ms", at_most=4)

    def rays(self):
        povray = json.loads(output(HERE / "peers/povray-render", "dragon", "--reflect", 0.3,
                                   "-o", self.scratch / "povray.png"))["traceMs"]
        scalar, simd = (bench("dragon", backend, "--method=raytrace", "--reflect=0.3")
                        for backend in ("scalar", "simd"))
        yield Row("mirror `dragon`: POV-Ray's trace / our preparation and trace", povray,
                  simd["prepareMs"] + simd["medianFrameMs"], "ms", at_least=5)
        yield Row("mirror `dragon`: scalar / SIMD", scalar["medianFrameMs"], simd["medianFrameMs"], "ms", at_least=2)

    def commands(self):
        text = self.scratch / "dragon.ply"
        text.write_bytes(gzip.decompress((self.data / "meshes/dragon.ply.gz").read_bytes()))
        for name, mesh, target in [("ASCII dragon", text, 1), ("`dragon-14m`", workload("dragon-14m")["mesh"], 3)]:
            f3d, ours = in_turn(5, lambda: self.f3d([mesh], "1920,1080")[0], lambda: self.render(mesh, "--aa=1"))
            yield Row(f"whole command, {name}: F3D / Lanelight", f3d, ours, "s", at_least=target)

    def backends(self):
        for frames, options in [("1 frame", []), ("300 frames", ["--turntable=300"])]:
            scalar, simd, auto = in_turn(3 if options else 7, *(
                functools.partial(self.render, *arguments("dragon"), "--backend", backend, *options,
                                  name="{frame}.ppm" if options else "out.png")
                for backend in ("scalar", "simd", "auto")))
            yield Row(f"whole command, {frames}: auto / the better back end", auto, min(scalar, simd), "s",
                      at_most=1.15)
            if not options:
                yield Row("extra time of `--backend simd` on 1 frame / 1.5 s", simd - scalar, 1.5, "s", at_most=1)

    def memory(self):
        triangles = {"dragon-14m": 871_414 * 16, "dragon-56m": 871_414 * 64}
        meshes = {name: workload(name)["mesh"] for name in triangles}
        small, large = in_turn(3, *(functools.partial(self.render, mesh, "--aa=1") for mesh in meshes.values()))
        for name, count in triangles.items():
            yield Row(f"`{name}`: peak memory / (50 bytes a triangle + 200 MB)", self.resident[meshes[name]] / 1e6,
                      50 * count / 1e6 + 200, "MB", at_most=1)
        yield Row("whole command: `dragon-56m` / `dragon-14m`", large, small, "s", at_most=4.5)

    def batch(self):
        folder = self.scratch / "meshes"
        folder.mkdir()
        positions, faces = read_ply(self.data / "meshes/dragon-11k.ply.gz")
        for i in range(200):
            write_ply(folder / f"{i}.ply", positions * [1, 1 + i / 200, 1], faces)
        yield Row("200 meshes of 11,102 triangles at 512×512: F3D / Lanelight",
                  sum(self.f3d(sorted(folder.iterdir()), "512,512")),
                  *in_turn(3, lambda: self.render(folder, "--size=512x512", name="{name}.png")), "s", at_least=10)

    def render(self, source, *options, name="out.png"):
        """The seconds of the whole command. Notes the peak resident bytes for each source."""
        pictures = self.scratch / "pictures"
        pictures.mkdir()
        command = [LANELIGHT, "render", source, *options, "--quiet", "-o", pictures / name]
        start = time.perf_counter()
        _, status, usage = os.wait4(os.posix_spawn(LANELIGHT, list(map(str, command)), os.environ), 0)
        seconds = time.perf_counter() - start
        if status != 0:
            raise subprocess.CalledProcessError(status, command)
        self.resident[source] = max(self.resident.get(source, 0), usage.ru_maxrss * 1024)
        shutil.rmtree(pictures)
        return seconds

    def f3d(self, meshes, size):
        lines = output(*XVFB, "sh", "-c", F3D_LOOP, "f3d", size, self.scratch / "f3d.png", *meshes).splitlines()
        return [float(end) - float(start) for start, end in map(str.split, lines)]
