# Frozen: a version-1 file must mean the same for ever. Put new keys in a new file.
version: 1
size: 320x200
aa: 16
background: "#336699"
color-space: linear
method: raytrace
max-depth: 7
shadows: true
edges: true
layer: normal
ambient: [0.1, 0.2, 0.3]
floor: true
distant-viewer: true
depth-cue: {near: 2, far: 9, color: 0.5}
material: {shininess: 11}
shading: gouraud
specular: blinn
terms: [ambient, diffuse]
cull: back
crease-angle: 30
camera:
  eye: [1, 2, 3]
  target: [0, 1, 0]
  up: +z
  pinhole: {focal-length: 50, sensor: [36, 24]}
  ortho: true
  zoom: 2
  turn: 15
lights:
  - {point: [4, 6, 3], color: [1, 0.5, 0.25], intensity: 2, attenuation: [1, 0.5, 0.01]}
  - {sun: [-1, 2, 1], color: "#f00"}
  - {line: [[0, 5, 0], [1, 5, 0]], samples: 3}
  - {headlight: true}
materials:
  full:
    color: [0.1, 0.2, 0.3]
    ka: 0.11
    kd: 0.12
    ks: 0.13
    shininess: 14
    emission: 0.15
    shading: quadratic
    specular: torrance-sparrow
    terms: [emission, specular]
    roughness: 0.16
    ior: 1.7
    metallic: true
    angle-dependent: true
    normalized: true
    tinted-ambient: false
    centroid-vectors: true
    cull: none
    opacity: 0.18
    alpha-mode: mask
    alpha-cutoff: 0.19
    reflect: 0.2
    fresnel: true
    bump: 2.1
  mapped:
    base: full
    textures:
      color:
        image: two texels.png
        color-space: srgb
        wrap: [clamp, mirror]
        filter: nearest
        uv-set: 1
        scale: [2, 3]
        rotate: 90
        translate: [0.5, 0.25]
      opacity: two texels.png
      specular: {solid: wood, colors: [0.25, 0.75], size: 3, turbulence: 4}
      reflection: {solid: checker}
      transmission: {solid: marble}
      emission: two texels.png
      normal: two texels.png
      height: two texels.png
definitions:
  ring: {shape: torus, segments: 8, tube: 0.25}
objects:
  - mesh: triangle.ply
    material: full
    crease-angle: 60
    matrix: [[0, 1, 0, 1], [1, 0, 0, 2], [0, 0, 1, 3]]
    scale: [1, 2, 3]
    rotate: [90, 90, 0]
    translate: [10, 20, 30]
  - material: mapped
    mesh:
      positions: [[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0]]
      normals: [[0, 0, 1], [0, 0, 1], [0, 0, 1], [0, 1, 1]]
      colors: [0, 1, [1, 0, 0], "#00f"]
      opacities: [1, 1, 0.5, 0]
      uvs: [[0, 0], [1, 0], [1, 1], [0, 1]]
      uvs-1: [[0, 0], [2, 0], [2, 2], [0, 2]]
      faces: [[0, 1, 2, 3]]
  - mesh: {positions: [[0, 0, 0], [1, 0, 0], [1, 1, 0]], lines: [[0, 1, 2]]}
  - mesh: {positions: [[0, 0, 0], [1, 0, 0]], points: [1]}
  - {shape: knot, segments: 6, winding: [3, 4], rotate: {axis: [0, 0, 2], angle: 90}}
  - {equation: y = x*z, bound: {min: [-1, -2, -3], max: [1, 2, 3]}}
  - group:
      - {use: ring, repeat: {count: 2, translate: [5, 0, 0]}}
    scale: 2
  - {include: other-keys.scene.json}
