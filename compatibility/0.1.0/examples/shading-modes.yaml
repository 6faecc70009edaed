# yaml-language-server: $schema=../schema/scene-1.schema.json
# One coarse sphere in each shading mode: flat, Gouraud, Phong, quadratic, unlit.
version: 1
size: 1600x400
camera: {eye: [0, 0, 40], target: [0, 0, 0], fov: 4.4}
lights:
  - {sun: [-2, 2.4, 3]}
  - {sun: [3, -1, 0.5], color: "#405880"}
material: {color: "#e2543a", ks: 0.7, shininess: 50}
definitions:
  ball: {shape: sphere, segments: 20, rotate: [20, 0, 0]}
objects:
  - {use: ball, translate: [-4.7, 0, 0], material: {shading: flat}}
  - {use: ball, translate: [-2.35, 0, 0], material: {shading: gouraud}}
  - {use: ball, translate: [0, 0, 0], material: {shading: phong}}
  - {use: ball, translate: [2.35, 0, 0], material: {shading: quadratic}}
  - {use: ball, translate: [4.7, 0, 0], material: {shading: unlit}}
