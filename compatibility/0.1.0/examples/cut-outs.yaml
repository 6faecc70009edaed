# yaml-language-server: $schema=../schema/scene-1.schema.json
# Each leaf is a square, cut to shape by its image's alpha. So is its shadow.
version: 1
size: 1600x900
shadows: true
ambient: [1.8, 2.1, 2.6]
camera: {eye: [0, 6.5, 8], target: [0.7, 1.15, 0], fov: 22}
lights:
  - {sun: [-1.6, 2.4, 0.4], color: "#fff2dc", intensity: 1.25}
definitions:
  leaf:
    shape: plane
    translate: [0, 0, -1]
    material: {alpha-mode: mask, ks: 0.1, textures: {color: {image: textures/leaf.png, wrap: clamp}}}
objects:
  - {shape: plane, scale: 14, material: {color: "#d8d4cc", ks: 0}}
  - {shape: cylinder, scale: [0.04, 1, 0.04], translate: [0, 1, 0], material: {color: "#5a7a30"}}
  - use: leaf
    rotate: [18, 0, 0]
    translate: [0, 0.7, 0]
    repeat: {count: 9, scale: 0.93, rotate: [0, 137.5, 0], translate: [0, 0.255, 0]}
