# yaml-language-server: $schema=../schema/scene-1.schema.json
# The generated shapes: sphere, box, plane, cylinder, torus and knot.
version: 1
size: 1600x400
camera: {eye: [0, 0, 40], target: [0, 0, 0], fov: 5.8}
material: {ks: 0.3, textures: {color: textures/card.png}}
objects:
  - {shape: sphere, rotate: [20, 0, 0], translate: [-6.5, 0, 0]}
  - {shape: box, scale: 0.72, rotate: {axis: [0.7, -1, -0.2], angle: 40}, translate: [-3.9, 0, 0]}
  - {shape: plane, scale: 0.95, rotate: [55, 0, 0], translate: [-1.3, 0, 0]}
  - {shape: cylinder, scale: 0.8, rotate: [25, 0, 0], translate: [1.3, 0, 0]}
  - {shape: torus, scale: 0.8, rotate: [45, 0, 0], translate: [3.9, 0, 0]}
  - {shape: knot, scale: 0.7, translate: [6.5, 0, 0]}
