"""Has numpy, Pillow, OpenEXR's tools and Blender read the layers of mesh.obj, a tetrahedron."""
import subprocess

import numpy as np
from PIL import Image

LAYERS = {"color": 4, "albedo": 4, "normal": 3, "depth": 1, "mask": 1, "object": 1, "triangle": 1}
IN_BLENDER = """
import bpy, glob, numpy
for name in glob.glob("*.exr"):
    image = bpy.data.images.load(name)
    numpy.save(name, numpy.array(image.pixels[:], "f4").reshape(37, 50, 4)[::-1])
"""


def render(*options):
    subprocess.run(["lanelight", "render", "mesh.obj", "--size", "50x37", "--background", "transparent", *options], check=True)


for ending in ("npy", "exr"):
    render("--layer", ",".join(LAYERS), "-o", "{layer}." + ending)
render("--layer", "depth", "--depth-scale", "1000", "-o", "depth.png")
subprocess.run(["blender", "-b", "--python-exit-code", "1", "--python-expr", "import sys; sys.path.append('/usr/lib/python3/dist-packages')" + IN_BLENDER], check=True)

for layer, channels in LAYERS.items():
    values = np.load(layer + ".npy")
    assert values.shape == (37, 50, channels)[:2 if channels == 1 else 3], layer
    assert values.dtype == (np.int32 if layer in ("object", "triangle") else np.float32), layer
    subprocess.run(["exrmaketiled", layer + ".exr", "tiled"], check=True)  # Decodes every pixel.
    values = values.reshape(37, 50, channels).astype("f4")
    if channels == 4:
        values[..., :3] *= values[..., 3:]
    assert np.array_equal(np.load(layer + ".exr.npy")[..., :channels], values), layer

depth = np.load("depth.npy")
assert 100 < np.count_nonzero(depth) < depth.size
assert np.array_equal(np.array(Image.open("depth.png")), np.floor(1000 * depth.astype("f8") + 0.5))
assert np.allclose(np.linalg.norm(np.load("normal.npy"), axis=2), depth > 0, atol=1e-6)
