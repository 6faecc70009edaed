"""Writes one mesh in the forms in which users have large files."""
import math

import numpy as np

PIECE = 500_000


def pieces(rows):
    return np.array_split(rows, math.ceil(len(rows) / PIECE))


def write_stl(path, positions, faces):
    with open(path, "wb") as file:
        file.write(b" " * 80 + len(faces).to_bytes(4, "little"))
        for piece in pieces(faces):
            facets = np.zeros(len(piece), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
            facets["corners"] = positions[piece]
            file.write(facets.data)


def write_obj(path, positions, faces):
    with open(path, "w") as file:
        for piece in pieces(positions):
            file.writelines(f"v {x:.7f} {y:.7f} {z:.7f}\n" for x, y, z in piece.tolist())
        for piece in pieces(faces + 1):
            file.writelines(f"f {a} {b} {c}\n" for a, b, c in piece.tolist())


def write_copies(path, positions, faces, copies):
    """A binary PLY of copies in rows and columns. With no faces, it is a point cloud."""
    columns = math.isqrt(copies - 1) + 1
    width, height, _ = 1.05 * (positions.max(0) - positions.min(0))
    header = ["ply", "format binary_little_endian 1.0", f"element vertex {copies * len(positions)}",
              *(f"property float {axis}" for axis in "xyz")]
    if len(faces):
        header += [f"element face {copies * len(faces)}", "property list uchar int vertex_indices"]
    records = np.zeros(len(faces), [("count", "u1"), ("corners", "<i4", 3)])
    records["count"], records["corners"] = 3, faces
    with open(path, "wb") as file:
        file.write("\n".join([*header, "end_header\n"]).encode())
        for copy in range(copies):
            row, column = divmod(copy, columns)
            file.write((positions + (column * width, row * height, 0)).astype("<f4").data)
        for _ in range(copies):
            file.write(records.data)
            records["corners"] += len(positions)
