# yaml-language-server: $schema=../schema/scene-1.schema.json
# Path tracing: a glass ball focuses a lamp onto the floor. Only chance finds that light, so it takes many samples.
version: 1
size: 1000x625
method: path
samples: 256
seed: 1
denoise: true
environment: [0.05, 0.06, 0.08]
camera: {eye: [0.7, 3.4, 7.5], target: [0.7, 0.75, 0], fov: 24}
objects:
  - {shape: plane, scale: 60, material: {color: 0.7, kd: 1, ks: 0}}
  - {shape: sphere, translate: [0, 1.15, 0], material: {opacity: 0, ior: 1.5, fresnel: true}}
  - {shape: sphere, scale: 1.1, translate: [-6, 7, -1], material: {color: 0, ks: 0, emission: [42, 37, 30]}}
