# yaml-language-server: $schema=../schema/scene-1.schema.json
# The terms of the local model apart (emission, ambient, diffuse, specular), then their sum.
version: 1
size: 1600x400
camera: {eye: [0, 0, 40], target: [0, 0, 0], fov: 4.4}
lights:
  - {sun: [-2, 2.4, 3]}
material: {color: "#1fa69b", emission: [0.03, 0.005, 0.04], ka: 0.15, kd: 0.9, ks: 0.8, shininess: 24}
definitions:
  knot: {shape: knot, tube: 0.26, scale: 0.66}
objects:
  - {use: knot, translate: [-4.7, 0, 0], material: {terms: [emission]}}
  - {use: knot, translate: [-2.35, 0, 0], material: {terms: [ambient]}}
  - {use: knot, translate: [0, 0, 0], material: {terms: [diffuse]}}
  - {use: knot, translate: [2.35, 0, 0], material: {terms: [specular]}}
  - {use: knot, translate: [4.7, 0, 0]}
