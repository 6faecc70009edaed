# yaml-language-server: $schema=../schema/scene-1.schema.json
# One image as a map of the colour, the specular coefficient, the emission and the opacity.
version: 1
size: 1600x500
camera: {eye: [0, 0, 40], target: [0, 0, 0], fov: 4.4}
lights:
  - {sun: [-2, 2.4, 3]}
material: {color: "#2f62b8"}
definitions:
  ball: {shape: sphere, rotate: [25, 0, 0]}
objects:
  - use: ball
    translate: [-3.6, 0, 0]
    material: {textures: {color: &dots {image: textures/dots.png, scale: [12, 6]}}}
  - {use: ball, translate: [-1.2, 0, 0], material: {ks: 0.9, shininess: 3, textures: {specular: *dots}}}
  - {use: ball, translate: [1.2, 0, 0], material: {emission: "#ffb040", textures: {emission: *dots}}}
  - {use: ball, translate: [3.6, 0, 0], material: {textures: {opacity: *dots}}}
