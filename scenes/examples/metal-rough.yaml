# yaml-language-server: $schema=../schema/scene-1.schema.json
# The metal-rough model in the studio: gold above, red plastic below. Roughness grows from left to right.
version: 1
size: 1600x680
camera: {eye: [0, 0, 40], target: [0, 0, 0], fov: 7.4, ortho: true}
environment: studio
tone-map: neutral
definitions:
  row:
    group:
      - {shape: sphere, translate: [-4.7, 0, 0], material: {roughness: 0}}
      - {shape: sphere, translate: [-2.35, 0, 0], material: {roughness: 0.2}}
      - {shape: sphere, translate: [0, 0, 0], material: {roughness: 0.35}}
      - {shape: sphere, translate: [2.35, 0, 0], material: {roughness: 0.55}}
      - {shape: sphere, translate: [4.7, 0, 0], material: {roughness: 0.8}}
objects:
  - {use: row, translate: [0, 1.18, 0], material: {metalness: 1, color: [1, 0.77, 0.34]}}
  - {use: row, translate: [0, -1.18, 0], material: {metalness: 0, color: "#c0281e"}}
