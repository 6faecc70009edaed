version: 1
point-size: 2.5
camera: {fit: all}
objects:
  - {mesh: triangle.ply}
