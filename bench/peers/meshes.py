"""Triangle meshes and the standard workloads, as the peer scripts need them."""
import gzip
import json
import os
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent
CACHE = Path.home() / ".cache" / "lanelight-workloads"


def read_ply(path):
    """Positions and faces of an all-triangle PLY: ASCII or little-endian floats, x y z first."""
    with (gzip.open if str(path).endswith(".gz") else open)(path, "rb") as file:
        header, body = file.read().split(b"end_header\n", 1)
    lines = [line.split() for line in header.decode().splitlines()]
    counts = {line[1]: int(line[2]) for line in lines if line[0] == "element"}
    columns = sum(line[0] == "property" and line[1] != "list" for line in lines)
    cut = counts["vertex"] * columns
    if lines[1][1] == "ascii":
        numbers = np.array(body.split(), dtype=np.float64)
        vertices, faces = numbers[:cut], numbers[cut:].reshape(-1, 4)[:, 1:]
    else:
        vertices = np.frombuffer(body, "<f4", cut)
        faces = np.frombuffer(body, "u1,3<i4", counts["face"], cut * 4)["f1"]
    return np.array(vertices.reshape(-1, columns)[:, :3], "<f4"), np.array(faces, "<i4")


def write_ply(path, positions, faces):
    rows = np.zeros(len(faces), "u1,3<i4")
    rows["f0"], rows["f1"] = 3, faces
    partial = Path(f"{path}.partial")
    with open(partial, "wb") as file:
        file.write(f"ply\nformat binary_little_endian 1.0\nelement vertex {len(positions)}\n"
                   "property float x\nproperty float y\nproperty float z\n"
                   f"element face {len(faces)}\nproperty list uchar int vertex_indices\nend_header\n".encode())
        positions.astype("<f4").tofile(file)
        rows.tofile(file)
    partial.rename(path)


def subdivide(positions, faces):
    """Split each triangle in four at its edge midpoints."""
    edges = np.sort(np.concatenate([faces[:, [0, 1]], faces[:, [1, 2]], faces[:, [2, 0]]]).astype(np.int64))
    keys, edge_of = np.unique(edges[:, 0] << 32 | edges[:, 1], return_inverse=True)
    midpoints = (positions[keys >> 32] + positions[keys & 0xFFFFFFFF]) / 2
    (a, b, c), (ab, bc, ca) = faces.T, edge_of.reshape(3, -1) + len(positions)
    finer = np.stack([a, ab, ca, ab, b, bc, ca, bc, c, ab, bc, ca], axis=1).reshape(-1, 3)
    return np.concatenate([positions, midpoints]), finer.astype("<i4")


def unit(vectors):
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-300)


def vertex_normals(positions, faces):
    """The normalised sum of the unit normals of the faces around each vertex."""
    a, b, c = (positions[faces[:, i]].astype(np.float64) for i in range(3))
    per_corner = np.repeat(unit(np.cross(b - a, c - a)), 3, axis=0)
    sums = [np.bincount(faces.ravel(), per_corner[:, axis], len(positions)) for axis in range(3)]
    return unit(np.stack(sums, axis=1)).astype(np.float32)


def workload(name):
    """An entry of workloads.json, or a .json file holding one; `mesh` becomes a binary PLY, built once
    from the folder that LANELIGHT_DATA names."""
    table = json.loads((HERE / "workloads.json").read_text())
    entry = json.loads(Path(name).read_text()) if name.endswith(".json") else table["workloads"][name]
    job = table["defaults"] | entry
    built = CACHE / f"{Path(name).stem}.ply"
    if not built.exists():
        CACHE.mkdir(parents=True, exist_ok=True)
        mesh = read_ply(Path(os.environ["LANELIGHT_DATA"], job["mesh"]))
        for _ in range(job["subdivisions"]):
            mesh = subdivide(*mesh)
        write_ply(built, *mesh)
    return job | {"mesh": str(built)}
