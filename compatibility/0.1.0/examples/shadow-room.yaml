# yaml-language-server: $schema=../schema/scene-1.schema.json
# A point light inside a room casts shadows in all directions.
version: 1
size: 1600x900
shadows: true
ambient: [0.5, 0.6, 1]
camera: {eye: [0, 2.2, 7.8], target: [0, 1.9, 0], fov: 48}
lights:
  - {point: [0, 2, 0], color: "#ffe2b8", intensity: 1.8, attenuation: [1, 0, 0.03]}
objects:
  - {shape: box, scale: [4, 2, 6], translate: [0, 2, 2], material: {color: "#e8e2d8", ks: 0}}
  # A cage around the light.
  - translate: [0, 2, 0]
    rotate: [20, 0, 25]
    material: {color: "#b5a642", ka: 0.4}
    group:
      - {shape: torus, tube: 0.035, scale: 0.6, rotate: [90, 15, 0], repeat: {count: 4, rotate: [0, 45, 0]}}
      - {shape: torus, tube: 0.035, scale: 0.6}
  - {shape: sphere, scale: 0.55, translate: [-2.2, 0.55, -1.4], material: {color: "#e2543a"}}
  - {shape: cylinder, scale: [0.35, 0.8, 0.35], translate: [2.3, 0.8, -1.8], material: {color: "#1fa69b"}}
