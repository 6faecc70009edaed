# yaml-language-server: $schema=../schema/scene-1.schema.json
# Highlights by row: Phong, Blinn, Torrance-Sparrow. They tighten from left to right.
version: 1
size: 1600x1000
camera: {eye: [0, 0, 40], target: [0, 0, 0], fov: 10.9, ortho: true}
lights:
  - {sun: [-2, 2.4, 3]}
  - {sun: [3, -1, -1], color: "#7088b0"}
material: {color: "#2f62b8", kd: 0.7, ks: 0.7}
definitions:
  exponents:
    group:
      - {shape: sphere, translate: [-4.7, 0, 0], material: {shininess: 2}}
      - {shape: sphere, translate: [-2.35, 0, 0], material: {shininess: 8}}
      - {shape: sphere, translate: [0, 0, 0], material: {shininess: 32}}
      - {shape: sphere, translate: [2.35, 0, 0], material: {shininess: 128}}
      - {shape: sphere, translate: [4.7, 0, 0], material: {shininess: 1000}}
objects:
  - {use: exponents, translate: [0, 2.35, 0], material: {specular: phong}}
  - {use: exponents, material: {specular: blinn}}
  - translate: [0, -2.35, 0]
    material: {specular: torrance-sparrow, ior: 8, ks: 1}
    group:
      - {shape: sphere, translate: [-4.7, 0, 0], material: {roughness: 0.7}}
      - {shape: sphere, translate: [-2.35, 0, 0], material: {roughness: 0.45}}
      - {shape: sphere, translate: [0, 0, 0], material: {roughness: 0.25}}
      - {shape: sphere, translate: [2.35, 0, 0], material: {roughness: 0.12}}
      - {shape: sphere, translate: [4.7, 0, 0], material: {roughness: 0.045}}
