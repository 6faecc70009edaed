# yaml-language-server: $schema=../schema/scene-1.schema.json
# Path tracing: the walls of a room tint what stands in it, and its ceiling is lit only by them.
version: 1
size: 900x900
method: path
background: 0
lights: []
camera: {eye: [0, 1, 3.9], target: [0, 1, 0], fov: 37}
materials:
  white: {color: 0.75, kd: 1, ks: 0}
objects:
  - {shape: plane, material: white}
  - {shape: plane, translate: [0, 2, 0], material: white}
  - {shape: plane, rotate: [90, 0, 0], translate: [0, 1, -1], material: white}
  - {shape: plane, rotate: [0, 0, 90], translate: [-1, 1, 0], material: {base: white, color: [0.7, 0.1, 0.05]}}
  - {shape: plane, rotate: [0, 0, 90], translate: [1, 1, 0], material: {base: white, color: [0.05, 0.3, 0.7]}}
  - {shape: plane, scale: 0.3, rotate: [180, 0, 0], translate: [0, 1.99, 0], material: {color: 0, ks: 0, emission: [11, 10, 8.5]}}
  - {shape: box, scale: [0.28, 0.58, 0.28], rotate: [0, 22, 0], translate: [-0.38, 0.58, -0.3], material: white}
  - {shape: sphere, scale: 0.34, translate: [0.45, 0.34, 0.3], material: white}
