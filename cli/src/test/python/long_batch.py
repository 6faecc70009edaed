"""Sends a batch 10,000 commands, good and bad, and watches its live heap, threads and open files."""
import json
import os
import pathlib
import subprocess

batch = subprocess.Popen(
    ["lanelight", "batch"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)


def run(first, last):
    for i in range(first, last):
        mesh = pathlib.Path(f"mesh-{i // 10}.obj")
        if i % 5 == 0:
            mesh.write_text(f"v 0 0 0\nv {i + 1} 0 0\nv 0 {i + 1} 0\nf 1 2 3\n")
        fails = i % 50 == 7
        command = ["render", "absent.obj" if fails else str(mesh), "--size", "32x32", "--azimuth", i, "-o", "a.png"]
        print(json.dumps(command), file=batch.stdin, flush=True)
        answer = json.loads(batch.stdout.readline())
        assert answer["exit"] == (2 if fails else 0), answer


def usage():
    jcmd = pathlib.Path(os.environ["JAVA"]).with_name("jcmd")
    histogram = subprocess.check_output([jcmd, str(batch.pid), "GC.class_histogram"], text=True)
    # Fillers stand for dead space that the collector has not compacted.
    rows = [line.split() for line in histogram.splitlines()]
    live = int(rows[-1][-1]) - sum(int(row[2]) for row in rows if len(row) > 3 and "jdk.internal.vm.Filler" in row[3])
    return live, *(len(os.listdir(f"/proc/{batch.pid}/{what}")) for what in ("task", "fd"))


try:
    run(0, 1000)
    early = usage()
    run(1000, 10000)
    late = usage()
finally:
    batch.stdin.close()
print("live bytes, threads, files:", early, late)
assert late[0] - early[0] < 500_000 and late[1] - early[1] < 8 and late[2] - early[2] < 8
assert batch.wait() == 0
