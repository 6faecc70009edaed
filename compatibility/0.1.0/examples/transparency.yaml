# yaml-language-server: $schema=../schema/scene-1.schema.json
# Three transparent sheets pass through one another and through a sphere.
# No order of triangles could draw this; each pixel sorts its own layers.
version: 1
size: 1600x900
ambient: 5
camera: {azimuth: 35, elevation: 25}
lights:
  - {sun: [-1, 3, 2], intensity: 0.6}
  - {headlight: true, intensity: 0.3}
material: {opacity: 0.45, ks: 0}
objects:
  - {shape: plane, scale: 1.5, material: {color: "#f2b441"}}
  - {shape: plane, scale: 1.5, rotate: [90, 0, 0], material: {color: "#e2543a"}}
  - {shape: plane, scale: 1.5, rotate: [0, 0, 90], material: {color: "#4f8cff"}}
  - {shape: sphere, material: {color: "#1fa69b", opacity: 0.6, ks: 1}}
