# yaml-language-server: $schema=../schema/scene-1.schema.json
# Surfaces from their equations, ray traced. With --method raster they are tessellated.
version: 1
size: 1600x1000
method: raytrace
ambient: 1.8
camera: {eye: [0, 0, 30], target: [0, 0, 0], fov: 11.5}
lights:
  - {sun: [-1, 1.4, 3], intensity: 0.9}
  - {sun: [3, -0.5, 2], color: "#6078a0"}
material: {ks: 0.5, shininess: 70}
objects:
  # A torus, of degree 4.
  - equation: (x^2 + y^2 + z^2 + 0.84)^2 - 4*(x^2 + z^2)
    bound: 1.5
    scale: 0.9
    rotate: [45, 0, 20]
    translate: [-3, 1.45, 0]
    material: {color: "#1fa69b"}
  # The tangle cube, of degree 4.
  - equation: x^4 - 5*x^2 + y^4 - 5*y^2 + z^4 - 5*z^2 + 11.8
    bound: {min: [-2.4, -2.4, -2.4], max: [2.4, 2.4, 2.4]}
    scale: 0.42
    rotate: [20, 28, 8]
    translate: [0, 1.45, 0]
    material: {color: "#f2b441"}
  # Taubin's heart, of degree 6.
  - equation: (x^2 + 9/4*z^2 + y^2 - 1)^3 = x^2*y^3 + 9/80*z^2*y^3
    bound: 1.5
    rotate: [0, -20, 0]
    translate: [3, 1.35, 0]
    material: {color: "#e2543a"}
  # Barth's sextic, with 2.618034 for the square of the golden ratio.
  - equation: >-
      4*(2.618034*x^2 - y^2)*(2.618034*y^2 - z^2)*(2.618034*z^2 - x^2)
      = 4.236068*(x^2 + y^2 + z^2 - 1)^2
    bound: 1.73
    scale: 0.74
    rotate: [15, 25, 0]
    translate: [-3, -1.45, 0]
    material: {color: "#f3e9d6"}
  # A surface with two holes, of degree 8.
  - equation: ((x^2 + y^2)^2 - x^2 + y^2)^2 + z^2 = 0.02
    bound: 1.2
    scale: 1.35
    rotate: [-25, 0, 35]
    translate: [0, -1.45, 0]
    material: {color: "#2f62b8"}
  # Three Chebyshev polynomials of degree 8, after Chmutov.
  - equation: >-
      128*(x^8 + y^8 + z^8) - 256*(x^6 + y^6 + z^6) + 160*(x^4 + y^4 + z^4)
      - 32*(x^2 + y^2 + z^2) + 3.8
    bound: {min: [-1.1, -1.1, -1.1], max: [1.1, 1.1, 1.1]}
    scale: 0.85
    rotate: [20, -28, -8]
    translate: [3, -1.45, 0]
    material: {color: "#b06cc8"}
