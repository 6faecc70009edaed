# yaml-language-server: $schema=../schema/scene-1.schema.json
# Highlights by row: Phong, Blinn, Torrance-Sparrow. They tighten from left to right.
version: 1
size: 1600x1000
camera: {eye: [0, 0, 40], target: [0, 0, 0], fov: 10.9, ortho: true}
lights:
  - {sun: [-2, 2.4, 3]}
  - {sun: [3, -1, 1], color: "#384868"}
material: {color: "#2f62b8", kd: 0.7, ks: 0.7}
definitions:
  exponents:
    group:
      - {shape: sphere, translate: [-4.7, 0, 0], material: {shininess: 4}}
      - {shape: sphere, translate: [-2.35, 0, 0], material: {shininess: 15.5}}
      - {shape: sphere, translate: [0, 0, 0], material: {shininess: 60}}
      - {shape: sphere, translate: [2.35, 0, 0], material: {shininess: 250}}
      - {shape: sphere, translate: [4.7, 0, 0], material: {shininess: 1000}}
objects:
  - {use: exponents, translate: [0, 2.35, 0], material: {specular: phong}}
  - {use: exponents, material: {specular: blinn}}
  - translate: [0, -2.35, 0]
    material: {specular: torrance-sparrow, ior: 8, ks: 1}
    group:
      - {shape: sphere, translate: [-4.7, 0, 0], material: {roughness: 0.6}}
      - {shape: sphere, translate: [-2.35, 0, 0], material: {roughness: 0.35}}
      - {shape: sphere, translate: [0, 0, 0], material: {roughness: 0.18}}
      - {shape: sphere, translate: [2.35, 0, 0], material: {roughness: 0.09}}
      - {shape: sphere, translate: [4.7, 0, 0], material: {roughness: 0.045}}
