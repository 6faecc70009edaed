# yaml-language-server: $schema=../schema/scene-1.schema.json
# A glass and a mirror sphere over a checkered floor, ray traced.
version: 1
size: 1600x900
method: raytrace
max-depth: 8
background: "#a9c8ee"
ambient: [1.6, 1.8, 2.2]
depth-cue: {near: 14, far: 70}
camera: {eye: [0, 2.6, 8.5], target: [0, 0.95, 0], fov: 27}
lights:
  - {point: [-6, 10, 6], color: "#fff2dc"}
materials:
  glass: {color: "#bfeee6", kd: 0.3, ks: 8, shininess: 600, opacity: 0.16, ior: 1.5, fresnel: true}
  mirror: {kd: 0.03, ka: 0, ks: 1, shininess: 600, reflect: 0.75}
  checkers:
    ks: 0
    textures: {color: {solid: checker, colors: ["#f3e9d6", "#b83a28"], size: 0.01}}
objects:
  - {shape: plane, scale: 100, material: checkers}
  - {shape: sphere, translate: [-1.15, 1, 1], material: glass}
  - {shape: sphere, scale: 1.25, translate: [1.4, 1.25, -1], material: mirror}
  - shape: sphere
    scale: 0.4
    translate: [1.2, 0.4, 1.9]
    material: {base: mirror, color: "#f2b441", kd: 0.3, metallic: true}
