# yaml-language-server: $schema=../schema/scene-1.schema.json
# Image maps: the wrap modes repeat, mirror and clamp, over a mip-mapped floor.
version: 1
size: 1600x800
background: "#c4d4e8"
camera: {eye: [0, 1.5, 9], target: [0, 0.9, 0], fov: 27}
lights:
  - {sun: [-1, 2.5, 3]}
definitions:
  panel: {shape: plane, scale: 1.1, rotate: [90, 0, 0], translate: [0, 1.1, 0], material: {ks: 0, ka: 0.3}}
objects:
  - use: panel
    translate: [-2.6, 0, 0]
    material: {textures: {color: &card {image: textures/card.png, scale: 2, translate: -0.5, wrap: repeat}}}
  - use: panel
    material: {textures: {color: {<<: *card, wrap: mirror}}}
  - use: panel
    translate: [2.6, 0, 0]
    material: {textures: {color: {<<: *card, wrap: clamp}}}
  - shape: plane
    scale: 100
    material: {ks: 0, textures: {color: {image: textures/tiles.png, scale: 150}}}
