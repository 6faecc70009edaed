# yaml-language-server: $schema=../schema/scene-1.schema.json
# Solid textures, which fill the object: wood, marble, checker, and marble as a bump.
version: 1
size: 1600x500
camera: {eye: [0, 12, 38], target: [0, 0, 0], fov: 4.6}
lights:
  - {sun: [-2, 2.4, 3]}
  - {sun: [3, 0.3, 1], color: "#607090"}
objects:
  - shape: box
    scale: 0.72
    rotate: [0, 35, 0]
    translate: [-3.7, 0, 0]
    material:
      ks: 0.15
      textures: {color: {solid: wood, colors: ["#e0aa6a", "#7a4420"], size: 0.2}}
  - shape: sphere
    rotate: [0, 0, 35]
    translate: [-1.2, 0, 0]
    material:
      ks: 0.5
      shininess: 120
      textures: {color: {solid: marble, colors: ["#f3efe6", "#27484a"], size: 0.5}}
  - shape: torus
    scale: 0.78
    rotate: [30, 0, 0]
    translate: [1.2, 0, 0]
    material:
      textures: {color: {solid: checker, colors: ["#f3e9d6", "#e2543a"], size: 0.45}}
  - shape: sphere
    translate: [3.7, 0, 0]
    material:
      color: "#f2b441"
      ks: 0.6
      textures: {height: {solid: marble, size: 0.4}}
