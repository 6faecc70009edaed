# yaml-language-server: $schema=../schema/scene-1.schema.json
# One material as it is, then metallic, angle-dependent and normalized.
version: 1
size: 1600x500
camera: {eye: [0, 0, 40], target: [0, 0, 0], fov: 4.4}
lights:
  - {sun: [-2, 2.4, 3]}
  - {sun: [1.6, 0.7, -3]}
material: {color: "#e09a30", ka: 0.15, kd: 1.2, ks: 0.25, shininess: 12}
objects:
  - {shape: sphere, translate: [-3.6, 0, 0]}
  - {shape: sphere, translate: [-1.2, 0, 0], material: {metallic: true}}
  - {shape: sphere, translate: [1.2, 0, 0], material: {angle-dependent: true}}
  - {shape: sphere, translate: [3.6, 0, 0], material: {normalized: true}}
