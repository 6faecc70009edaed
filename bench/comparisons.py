"""The measurements of a side-by-side run. Each section yields rows of the report."""
import functools
import gzip
import json
import os
import statistics
import subprocess
import time
from pathlib import Path

from meshes import read_ply, workload, write_ply
from report import Row

HERE = Path(__file__).resolve().parent
LANELIGHT = HERE.parent / "lanelight"
SECTIONS = ["frames", "scaling", "features", "rays", "commands", "backends", "memory", "batch"]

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


class Comparisons:
    def __init__(self, data, scratch):
        self.data, self.scratch, self.frame_times = data, scratch, {}
        # Builds the program and its start-up cache, so that no timing includes them.
        self.render("demo:knot:1k", runs=1)

    def frames(self):
        for name, (over_mesa, over_scalar) in FRAME_TARGETS.items():
            mesa = json.loads(output(HERE / "peers/mesa-render", name, "--frames", 20))["medianFrameMs"]
            scalar, simd = frame(name, "scalar"), frame(name, "simd")
            self.frame_times[name] = {"llvmpipe": mesa, "scalar": scalar, "SIMD": simd}
            yield Row(f"`{name}`: llvmpipe / SIMD", mesa, simd, "ms", at_least=over_mesa)
            yield Row(f"`{name}`: scalar / SIMD", scalar, simd, "ms", at_least=over_scalar)
        allocated = max(bench(name, "simd")["allocatedBytesPerFrame"] for name in FRAME_TARGETS)
        yield Row("most allocated in a warm frame / 1 MB", allocated / 1000, 1000, "kB", at_most=1)

    def scaling(self):
        for name in FRAME_TARGETS:
            yield Row(f"`{name}`: 1 thread / 2 threads", frame(name, "simd", "--threads=1"),
                      frame(name, "simd", *([] if os.cpu_count() == 2 else ["--threads=2"])), "ms", at_least=1.7)
        for name in FRAME_TARGETS:
            yield Row(f"`{name}` with AVX2: scalar / SIMD", frame(name, "scalar", jvm="-XX:UseAVX=2"),
                      frame(name, "simd", jvm="-XX:UseAVX=2"), "ms", at_least=2)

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
            yield Row(f"whole command, {name}: F3D / Lanelight", statistics.median(self.f3d([mesh] * 3, "1920,1080")),
                      self.render(mesh, "--aa=1")[0], "s", at_least=target)

    def backends(self):
        for frames, options in [("1 frame", []), ("300 frames", ["--turntable=300"])]:
            seconds = {backend: self.render(*arguments("dragon"), "--backend", backend, *options,
                                            name="{frame}.ppm" if options else "out.png", runs=3 if options else 5)[0]
                       for backend in ("scalar", "simd", "auto")}
            yield Row(f"whole command, {frames}: auto / the better back end", seconds["auto"],
                      min(seconds["scalar"], seconds["simd"]), "s", at_most=1.15)
            if not options:
                yield Row("extra time of `--backend simd` on 1 frame / 1.5 s", seconds["simd"] - seconds["scalar"], 1.5,
                          "s", at_most=1)

    def memory(self):
        seconds = {}
        for name, triangles in [("dragon-14m", 871_414 * 16), ("dragon-56m", 871_414 * 64)]:
            seconds[name], resident = self.render(workload(name)["mesh"], "--aa=1", runs=3)
            yield Row(f"`{name}`: peak memory / (50 bytes a triangle + 200 MB)", resident / 1e6,
                      50 * triangles / 1e6 + 200, "MB", at_most=1)
        yield Row("whole command: `dragon-56m` / `dragon-14m`", seconds["dragon-56m"], seconds["dragon-14m"], "s",
                  at_most=4.5)

    def batch(self):
        folder = self.scratch / "meshes"
        folder.mkdir()
        positions, faces = read_ply(self.data / "meshes/dragon-11k.ply.gz")
        for i in range(200):
            write_ply(folder / f"{i}.ply", positions * [1, 1 + i / 200, 1], faces)
        yield Row("200 meshes of 11,102 triangles at 512×512: F3D / Lanelight",
                  sum(self.f3d(sorted(folder.iterdir()), "512,512")),
                  self.render(folder, "--size=512x512", name="{name}.png", runs=3)[0], "s", at_least=10)

    def render(self, *options, name="out.png", runs=5):
        """The median seconds and the peak resident bytes of the whole command."""
        seconds, resident = [], 0
        for _ in range(runs):
            command = [LANELIGHT, "render", *options, "--quiet", "-o", self.scratch / "pictures" / name]
            (self.scratch / "pictures").mkdir(exist_ok=True)
            start = time.perf_counter()
            _, status, usage = os.wait4(os.posix_spawn(LANELIGHT, list(map(str, command)), os.environ), 0)
            seconds.append(time.perf_counter() - start)
            if status != 0:
                raise subprocess.CalledProcessError(status, command)
            resident = max(resident, usage.ru_maxrss * 1024)
            for picture in (self.scratch / "pictures").iterdir():
                picture.unlink()
        return statistics.median(seconds), resident

    def f3d(self, meshes, size):
        lines = output(*XVFB, "sh", "-c", F3D_LOOP, "f3d", size, self.scratch / "f3d.png", *meshes).splitlines()
        return [float(end) - float(start) for start, end in map(str.split, lines)]
