# yaml-language-server: $schema=../schema/scene-1.schema.json
# The same flat tiles with no map, with a normal map and with a height map.
version: 1
size: 1600x600
camera: {eye: [0, 12, 32], target: [0, 0, 0], fov: 5.5}
lights:
  - {sun: [-2, 2.4, 2.2], intensity: 1.4}
  - {sun: [3, 0.3, 1.5], color: "#7088b0"}
materials:
  tiles: {color: "#ffa070", ks: 0.4, bump: 2, textures: {color: textures/tiles.png}}
definitions:
  block: {shape: box, scale: 0.85, rotate: [0, 35, 0]}
objects:
  - {use: block, translate: [-2.7, 0, 0], material: tiles}
  - {use: block, material: {base: tiles, textures: {normal: textures/tiles-normal.png}}}
  - {use: block, translate: [2.7, 0, 0], material: {base: tiles, textures: {height: textures/tiles-height.png}}}
