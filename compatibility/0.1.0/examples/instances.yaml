# yaml-language-server: $schema=../schema/scene-1.schema.json
# A spiral stair from one box, one cylinder and one sphere, by definitions, groups and repeats.
version: 1
size: 1000x1000
shadows: true
floor: true
ambient: [2, 2.3, 3]
lights:
  - {sun: [-0.4, 3, 1.6], color: "#fff2dc", intensity: 1.25}
material: steel
materials:
  oak: {color: "#d9a566", ks: 0.1}
  steel: {color: "#2f62b8", ks: 0.6, shininess: 60}
definitions:
  step:
    group:
      - {shape: box, scale: [1, 0.05, 0.24], translate: [1.1, 0, 0], material: oak}
      - {shape: cylinder, segments: 16, scale: [0.025, 0.45, 0.025], translate: [2, 0.45, 0]}
      - {shape: sphere, segments: 24, scale: 0.08, translate: [2, 0.95, 0]}
objects:
  - {shape: cylinder, scale: [0.18, 2.8, 0.18], translate: [0, 2.8, 0]}
  - use: step
    translate: [0, 0.15, 0]
    repeat: {count: 32, rotate: [0, 15, 0], translate: [0, 0.16, 0]}
