# yaml-language-server: $schema=../schema/scene-1.schema.json
# A sun casts parallel shadows.
version: 1
size: 1600x800
shadows: true
ambient: [1.4, 1.7, 2.4]
camera: {eye: [0, 7, 10], target: [0.3, 0.7, -0.6], fov: 21}
lights:
  - {sun: [-1.5, 2.1, 2], color: "#fff2dc", intensity: 1.3}
objects:
  - {shape: knot, tube: 0.22, scale: 0.8, translate: [0, 1.3, 0], material: {color: "#e2543a", ks: 0.5}}
  - {shape: sphere, scale: 0.6, translate: [-2.4, 0.6, 0.5], material: {color: "#f2b441", ks: 0.5}}
  - {shape: box, scale: [0.4, 0.9, 0.4], rotate: [0, 30, 0], translate: [2.5, 0.9, 0.4], material: {color: "#1fa69b"}}
  - {shape: plane, scale: 14, material: {color: "#d8d4cc", ks: 0}}
