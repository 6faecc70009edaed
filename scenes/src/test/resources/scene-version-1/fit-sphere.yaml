version: 1
camera: {fit-sphere: true}
objects: [{shape: box}]
