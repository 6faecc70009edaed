# yaml-language-server: $schema=../schema/scene-1.schema.json
# The third assignment of Computer Graphics 2022-23 at the Aristotle University of Thessaloniki.
# Its mesh, h3.ply, is not part of Lanelight: point the path below at your copy.
# docs/lighting.md has the command that renders the assignment's eight pictures.
version: 1
size: 512x512
aa: 1
color-space: linear
background: 1
ambient: 0.2
camera:
  eye: [0, 0, 15000]
  target: [0, 0, 0]
  pinhole: {focal-length: 70, sensor: [15, 15]}
lights:
  - {point: [0, 10000, 0], color: [1, 1, 1]}
  - {point: [1000, 1000, 0], color: [1, 0, 0]}
  - {point: [0, 1000, 1000], color: [0, 0, 1]}
objects:
  - mesh: ../../../shared/data/course/h3.ply
    crease-angle: 180
    material:
      color: 1
      ka: 0.1
      kd: 0.8
      ks: 1
      shininess: 1
      metallic: true
      tinted-ambient: false
      centroid-vectors: true
