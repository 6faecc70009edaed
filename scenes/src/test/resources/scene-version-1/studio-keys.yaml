version: 1
studio: true
environment: [0.1, 0.2, 0.3]
environment-rotate: 30
background: environment
ao: false
floor-shadow: true
exposure: -1.5
tone-map: none
objects:
  - shape: sphere
    material:
      metalness: 0.25
      roughness: 0
      f0: 0.1
      transmission: 0.5
      thin-walled: true
      textures:
        occlusion: {solid: checker}
