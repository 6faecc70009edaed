version: 1
method: path
samples: 5
seed: -3
denoise: false
objects: [{shape: box}]
