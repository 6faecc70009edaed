"""The measurements of a side-by-side run. Each section yields the rows of one table."""
import functools
import gzip
import json
import os
import re
import statistics
import subprocess
import time
from pathlib import Path

import numpy as np

from large_files import write_copies, write_obj, write_stl
from meshes import read_ply, workload

HERE = Path(__file__).resolve().parent
LANELIGHT = HERE.parent / "lanelight"
SECTIONS = ["commands", "large", "frames", "rays", "paths", "looks", "layers", "batch", "viewer"]
XVFB = ["xvfb-run", "-a", "-s", "-screen 0 1920x1080x24"]

# Runs inside the X server's session, so that F3D is not charged for starting that.
F3D_TIMED = 'date +%s.%N && f3d "$1" --dry-run --resolution 1920,1080 --output "$2" >/dev/null 2>&1 && date +%s.%N'


def output(*command):
    return subprocess.run(list(map(str, command)), check=True, stdout=subprocess.PIPE, text=True).stdout


def peer(name, *options):
    return json.loads(output(HERE / "peers" / name, *options))


@functools.cache
def arguments(name):
    return output(HERE / "peers/workload", name).split()


def frame(*options):
    return json.loads(output(LANELIGHT, "bench", *options, "--json"))["medianFrameMs"]


def read_pfm(path):
    return np.frombuffer(path.read_bytes().split(b"\n", 3)[3], "<f4").astype("f8")


def in_turn(runs, *timers):
    """The median of each timer. They take turns, so that a slow spell of the machine hits all alike."""
    return map(statistics.median, zip(*([timer() for timer in timers] for _ in range(runs))))


class Comparisons:
    def __init__(self, data, scratch, rounds, billion):
        self.data, self.scratch, self.rounds, self.billion, self.resident = data, scratch, rounds, billion, 0
        self.dragon = scratch / "dragon.ply"
        self.dragon.write_bytes(gzip.decompress((data / "meshes/dragon.ply.gz").read_bytes()))
        # Builds the program and its start-up cache, so that no timing includes them.
        self.render("demo:knot:1k")

    def commands(self):
        ply, stl, obj = workload("dragon-14m")["mesh"], self.scratch / "14m.stl", self.scratch / "14m.obj"
        positions, faces = read_ply(ply)
        write_stl(stl, positions, faces)
        write_obj(obj, positions, faces)
        for name, mesh in [("Dragon, text PLY", self.dragon), ("`dragon-14m`, binary PLY", ply),
                           ("`dragon-14m`, STL", stl), ("`dragon-14m`, OBJ", obj)]:
            f3d, plain, ours = in_turn(3, lambda: self.f3d(mesh), lambda: self.render(mesh, "--aa=1"),
                                       lambda: self.render(mesh))
            yield {"Input": name, "F3D, s": f3d, "`--aa 1`, s": plain, "Times faster": f3d / plain,
                   "Default, s": ours, "Its peak memory, MB": self.resident / 1e6}
        stl.unlink()
        obj.unlink()

    def large(self):
        positions, faces = read_ply(workload("dragon-14m")["mesh"])
        file = self.scratch / "large.ply"
        for copies, kept in [(16, faces[:0]), (16, faces)] + [(72, faces)] * self.billion:
            write_copies(file, positions, kept, copies)
            self.render(file)  # Brings it into the page cache.
            default, scalar = in_turn(3, *(functools.partial(self.render, file, "--backend", kernels, heap="1g")
                                           for kernels in ("auto", "scalar")))
            count = f"{copies * (len(kept) or len(positions)) / 1e6:,.0f} million {'triangles' if len(kept) else 'points'}"
            yield {"Binary PLY": count, "File, GB": file.stat().st_size / 1e9, "Default, s": default,
                   "`--backend scalar`, s": scalar}
            file.unlink()

    def frames(self):
        for name in ("dragon", "dragon-14m", "fill", "interior"):
            mesa, scalar, simd = in_turn(
                self.rounds, lambda: peer("mesa25-render", name, "--frames", 6)["medianFrameMs"],
                *(functools.partial(frame, *arguments(name), "--backend", kernels) for kernels in ("scalar", "simd")))
            yield {"Workload": f"`{name}`", "llvmpipe, ms": mesa, "scalar, ms": scalar, "SIMD, ms": simd,
                   "Over llvmpipe": mesa / simd, "Over scalar": scalar / simd}

    def rays(self):
        mirror = [*arguments("dragon"), "--method=raytrace", "--reflect=0.3"]
        povray = peer("povray-render", "dragon", "--reflect", 0.3, "-o", self.scratch / "povray.png")
        for name, theirs, ours in [
                ("Whole command", povray["parseMs"] + povray["traceMs"], 1000 * self.render(*mirror)),
                ("Its trace, and our warm frame", povray["traceMs"], frame(*mirror, "--frames=4"))]:
            yield {"Mirror `dragon`": name, "POV-Ray, ms": theirs, "Lanelight, ms": ours, "Times faster": theirs / ours}

    def paths(self):
        picture = self.scratch / "paths.pfm"

        def cycles(name, seed):
            return peer("cycles-render", name, "--seed", seed, "-o", picture)["renderMs"], read_pfm(picture)

        def ours(name, seed, *options):
            job = output(HERE / "peers/cycles-render", name, "--samples=64", "--seed", seed, "--arguments").split()
            result = json.loads(output(LANELIGHT, "render", *job, *options, "-o", picture, "--json"))
            return result["prepareMs"] + result["renderMs"], read_pfm(picture)

        for name in ("cornell", "dragon-sky", "atrium"):
            runs = [run(name, seed) for seed in (1, 2) for run in (cycles, ours)]
            (their_ms, their_noise), (our_ms, our_noise) = (
                ((a[0] + b[0]) / 2, np.mean((a[1] - b[1]) ** 2) / 2) for a, b in (runs[0::2], runs[1::2]))
            # The noise of the two references is independent, so it cancels in this product.
            denoised = ours(name, 3, "--samples=16", "--denoise")[1]
            error = np.mean((denoised - runs[1][1]) * (denoised - runs[3][1]))
            yield {"Scene": f"`{name}`", "Cycles at 16, s": their_ms / 1000, "Lanelight at 64, s": our_ms / 1000,
                   "Same noise, times sooner": their_ms * their_noise / (our_ms * our_noise),
                   "Mean, % of Cycles'": f"{100 * runs[1][1].mean() / runs[0][1].mean():.1f}",
                   "Error denoised at 16 / raw at 64": error / our_noise}

    def looks(self):
        default = None
        for name, options in [("Default", []), ("`--shadows`", ["--shadows"]), ("`--studio`", ["--studio"]),
                              ("`--method path --samples 4`, 480×270", ["--method=path", "--samples=4", "--size=480x270"])]:
            scalar, simd = (frame(self.dragon, *options, "--frames=6", "--backend", kernels) for kernels in ("scalar", "simd"))
            whole, = in_turn(3, lambda: self.render(self.dragon, *options))
            default = default or whole
            yield {"Dragon": name, "Warm frame, ms": simd, "Over scalar": scalar / simd,
                   "Whole command, times the default's": whole / default}

    def layers(self):
        with subprocess.Popen([LANELIGHT, "batch"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as batch:
            def milliseconds(layers, samples, ending):
                command = ["render", str(self.dragon), "--backend=simd", "--prepare=always", "--layer", layers,
                           "--aa", samples, "-o", f"{self.scratch}/layer.{ending}"]
                print(json.dumps(command), file=batch.stdin, flush=True)
                return json.loads(batch.stdout.readline())["results"][0]["renderMs"]

            for ending, samples in [("npy", 1), ("npy", 4), ("png", 1), ("png", 4)]:
                timers = [functools.partial(milliseconds, layers, samples, ending) for layers in ("color", "color,depth,normal")]
                list(in_turn(10, *timers))  # Warms up.
                one, three = in_turn(9, *timers)
                yield {"Dragon": f"`.{ending}`, `--aa {samples}`", "`color`, ms": one,
                       "With `depth` and `normal`, ms": three, "Ratio": three / one}

    def batch(self):
        lines = output(HERE / "batch", self.dragon, "--processes=20").splitlines()
        together, apart, ratio = (float(line.split()[1]) for line in lines)
        yield {"Job": "200 views of the dragon, 512×512", "A process each, s": apart, "One `batch`, s": together,
               "Times faster": ratio}

    def viewer(self):
        for name, mesh in [("Dragon", self.dragon), ("`dragon-14m`", workload("dragon-14m")["mesh"])]:
            figures = {label: float(number) for label, number in
                       re.findall(r"^([a-z ]*[a-z]) +([\d.]+)", output(HERE / "viewer", mesh), re.MULTILINE)}
            yield {"Mesh": name, "First picture, s": figures["first picture"], "`render`, s": figures["render"],
                   "Ready to drag, s": figures["prepared"], "Frames a second": figures["second drag"]}

    def render(self, source, *options, heap=None):
        """The seconds of the whole command. Notes its peak resident bytes."""
        command = [LANELIGHT, "render", source, *options, "--quiet", "-o", self.scratch / "out.png"]
        environment = os.environ | ({"LANELIGHT_OPTS": f"-Xmx{heap}"} if heap else {})
        # GNU time, since a child of this process would count our own peak as its own.
        peak = self.scratch / "peak"
        start = time.perf_counter()
        subprocess.run(list(map(str, ["time", "-f", "%M", "-o", peak, *command])), env=environment, check=True)
        seconds = time.perf_counter() - start
        self.resident = int(peak.read_text()) * 1024
        return seconds

    def f3d(self, mesh):
        start, end = output(*XVFB, "sh", "-c", F3D_TIMED, "f3d", mesh, self.scratch / "f3d.png").split()
        return float(end) - float(start)
