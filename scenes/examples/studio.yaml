# yaml-language-server: $schema=../schema/scene-1.schema.json
# The studio look: a classical material, copper, tinted glass and plastic, with ambient occlusion and a floor shadow.
version: 1
size: 1600x640
studio: true
background: 1
camera: {azimuth: 0, elevation: 18, fov: 14, zoom: 0.92}
objects:
  - {shape: box, scale: 0.75, rotate: [0, -35, 0], translate: [-3.7, 0.75, 0]}
  - shape: knot
    translate: [-1.0, 1.3, 0]
    material: {metalness: 1, roughness: 0.22, color: [0.95, 0.64, 0.54]}
  - shape: sphere
    scale: 0.9
    translate: [1.3, 0.9, 0.8]
    material: {specular: ggx, roughness: 0, transmission: 1, color: [0.6, 0.85, 0.8]}
  - {shape: torus, translate: [3.1, 0.4, -0.6], material: {specular: ggx, roughness: 0.3, color: "#2f62b8"}}
