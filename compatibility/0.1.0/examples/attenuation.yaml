# yaml-language-server: $schema=../schema/scene-1.schema.json
# Light that fades with distance. The left lamp fades linearly, the right one quadratically.
version: 1
size: 1600x800
background: "#000"
ambient: 0.05
camera: {eye: [0, 9, 13], target: [0, -0.4, 0], fov: 28}
lights:
  - {point: [-3.6, 1.3, 0], color: "#ffb060", intensity: 2.5, attenuation: [0, 1.6, 0]}
  - {point: [3.6, 1.3, 0], color: "#60b0ff", intensity: 4, attenuation: [0, 0, 1.4]}
definitions:
  lamp: {shape: sphere, scale: 0.12, translate: [0, 1.3, 0], material: {shading: unlit}}
  pegs:
    repeat: {count: 11, translate: [0, 0, 1.2]}
    group:
      - shape: sphere
        segments: 32
        scale: 0.22
        translate: [-9, 0.22, -7.8]
        repeat: {count: 16, translate: [1.2, 0, 0]}
objects:
  - {shape: plane, scale: 40, material: {ks: 0}}
  - {use: pegs}
  - {use: lamp, translate: [-3.6, 0, 0], material: {color: "#ffe0b8"}}
  - {use: lamp, translate: [3.6, 0, 0], material: {color: "#c8e4ff"}}
