# yaml-language-server: $schema=../schema/scene-1.schema.json
# Path tracing: a glowing panel gives shadows that soften with distance, and shows in the metal.
version: 1
size: 1200x600
method: path
background: 0
lights: []
tone-map: neutral
camera: {eye: [0, 4, 11], target: [0.3, 1.05, 0], fov: 23}
objects:
  - {shape: plane, scale: 60, material: {color: 0.7, kd: 1, ks: 0}}
  - {shape: plane, scale: 1.6, rotate: [0, 0, -125], translate: [-6.5, 5, 1.5], material: {color: 0, ks: 0, emission: 12}}
  - {shape: box, scale: [0.3, 1.1, 0.3], rotate: [0, 30, 0], translate: [-2.4, 1.1, 0.6], material: {color: "#d9d4c7", ks: 0}}
  - {shape: knot, translate: [0, 1.3, -0.8], material: {specular: ggx, roughness: 0.35, color: "#2f62b8"}}
  - {shape: sphere, scale: 0.7, translate: [2.3, 0.7, 0.9], material: {metalness: 1, roughness: 0.25, color: [0.95, 0.7, 0.4]}}
