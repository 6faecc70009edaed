version: 1
layer: triangle
camera:
  intrinsics: [500, 400, 200, 150]
  extrinsics: [[0, 1, 0, 1], [-1, 0, 0, 2], [0, 0, 1, 3]]
objects: [{shape: box}]
