# yaml-language-server: $schema=../schema/scene-1.schema.json
# A zig-zag whose vertex normals all point up. Phong shading (left) draws it flat;
# quadratic normals (right) show its bends.
version: 1
size: 1600x600
camera: {eye: [0, 18, 26], target: [0, 0.1, 0], fov: 8.8}
lights:
  - {sun: [-2, 2.2, 0.6]}
material: {color: "#f2b441", ks: 0.3}
definitions:
  sheet:
    translate: [0, 0, 2.3]
    repeat: {count: 24, translate: [0, 0, -0.2]}
    group:
      - repeat: {count: 3, translate: [1.8, 0, 0]}
        mesh:
          positions: [[0, 0, 0.1], [0.9, 0.45, 0.1], [1.8, 0, 0.1], [0, 0, -0.1], [0.9, 0.45, -0.1], [1.8, 0, -0.1]]
          normals: [[0, 1, 0], [0, 1, 0], [0, 1, 0], [0, 1, 0], [0, 1, 0], [0, 1, 0]]
          faces: [[0, 1, 4, 3], [1, 2, 5, 4]]
objects:
  - {use: sheet, translate: [-5.75, 0, 0], material: {shading: phong}}
  - {use: sheet, translate: [0.35, 0, 0], material: {shading: quadratic}}
