# yaml-language-server: $schema=../schema/scene-1.schema.json
# Depth cueing: a row of rings fades into the background.
version: 1
size: 1600x800
background: "#dfe6ee"
depth-cue: {near: 7, far: 34}
camera: {eye: [6.5, 2.2, 6], target: [-0.6, 0.9, -4.5], fov: 26}
lights:
  - {sun: [1, 3, 2]}
objects:
  - {shape: plane, scale: 100, material: {color: "#8fa0b4", ks: 0}}
  - shape: torus
    tube: 0.2
    rotate: [90, 0, 0]
    translate: [0, 1.2, 0]
    repeat: {count: 20, translate: [0, 0, -1.6]}
    material: {color: "#e2543a", ka: 0.25, ks: 0.5}
