# yaml-language-server: $schema=../schema/scene-1.schema.json
# A red point light on the left, a blue sun from the right, a green line light behind,
# and a dim white headlight.
version: 1
size: 1600x800
ambient: 0.1
camera: {eye: [0, 4, 11], target: [0, 0.8, 0], fov: 26}
lights:
  - {point: [-3.6, 1.2, 1.4], color: "#ff5030", intensity: 2.2, attenuation: [1, 0, 0.15]}
  - {sun: [4, 0.4, 1], color: "#3070ff", intensity: 1.4}
  - {line: [[-2, 2.6, -1.6], [2, 2.6, -1.6]], samples: 8, color: "#40ff90", intensity: 1.8, attenuation: [1, 0, 0.2]}
  - {headlight: true, intensity: 0.05}
objects:
  - {shape: plane, scale: 60, material: {color: 0.3, ks: 0}}
  - material: {color: 0.9, ks: 0.6, shininess: 80}
    group:
      - {shape: sphere, translate: [0, 1, 0]}
      - {shape: torus, scale: 0.6, translate: [-2.2, 0.24, 1]}
      - {shape: cylinder, scale: 0.55, translate: [2.3, 0.55, 0.6]}
  # The lamps themselves, which give no light.
  - {shape: sphere, scale: 0.08, translate: [-3.6, 1.2, 1.4], material: {shading: unlit, color: "#ffb0a0"}}
  - shape: cylinder
    scale: [0.03, 2, 0.03]
    rotate: [0, 0, 90]
    translate: [0, 2.6, -1.6]
    material: {shading: unlit, color: "#b0ffd0"}
