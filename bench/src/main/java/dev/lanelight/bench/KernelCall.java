package dev.lanelight.bench;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.GRADIENT_U;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.HIT_WIDTH;
import static dev.lanelight.internal.kernel.Planes.MIP_LEVEL;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.SIDE;
import static dev.lanelight.internal.kernel.Planes.SPECULAR;
import static dev.lanelight.internal.kernel.Planes.UV;
import static dev.lanelight.internal.kernel.Planes.VIEW;
import static dev.lanelight.internal.kernel.Planes.WEIGHTS;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.film.ResolveKernels;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.light.LightKernels;
import dev.lanelight.internal.light.ShadowKernels;
import dev.lanelight.internal.material.BrdfKernels;
import dev.lanelight.internal.raster.CoverageKernels;
import dev.lanelight.internal.raster.MeshletKernels;
import dev.lanelight.internal.raster.ScreenBounds;
import dev.lanelight.internal.raster.SpanKernels;
import dev.lanelight.internal.ray.TraceKernels;
import dev.lanelight.internal.shading.SurfaceKernels;
import dev.lanelight.internal.texture.GradientKernels;
import dev.lanelight.internal.texture.TextureKernels;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** One typical call of each kernel. Add a constant here to measure a new one. */
@SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
public enum KernelCall {
  BOUND(
      run(
          w ->
              MeshletKernels.of(w.kernels)
                  .bound(
                      w.extents,
                      ScreenBounds.GROUP,
                      0,
                      w.floats,
                      0,
                      ScreenBounds.STRIDE,
                      w.view,
                      0,
                      0,
                      1))),
  OVERLAPPING(
      w ->
          MeshletKernels.of(w.kernels)
              .overlapping(w.extents, ScreenBounds.GROUP, 0.3f, 0.3f, 0.7f, 0.7f, 0, w.list, 0)),
  IS_HIDDEN(w -> MeshletKernels.of(w.kernels).isHidden(w.tile.reversedDepth, 0, 20, 20, 0) ? 1 : 0),
  PROJECT(run(w -> w.project(w.kernels))),
  FETCH_CORNERS(
      run(
          w ->
              MeshletKernels.of(w.kernels)
                  .fetchCorners(
                      w.batch,
                      0,
                      w.mesh.vertices(0),
                      0,
                      w.mesh.vertexCount(0),
                      6,
                      w.mesh.triangles(),
                      0,
                      96))),
  SIFT(w -> w.sift(w.kernels)),
  SET_UP(w -> w.setUp(w.kernels)),
  COVER_SMALL(
      run(
          w -> {
            w.fragments.count = 0;
            CoverageKernels.of(w.kernels).coverSmall(w.queue, w.fragments);
          })),
  COVER_BLOCK(run(w -> CoverageKernels.of(w.kernels).coverBlock(w.block, w.tile))),
  FILL_BLOCK(run(w -> CoverageKernels.of(w.kernels).fillBlock(w.block, w.tile))),
  LIST_BLOCK(
      run(
          w -> {
            w.fragments.count = 0;
            CoverageKernels.of(w.kernels).listBlock(w.block, w.fragments);
          })),
  FIND_ENDS(
      w ->
          SpanKernels.of(w.kernels)
              .findEnds(w.tile.triangles, 0, Tile.SIZE, MeshletMesh.TRIANGLE_BITS, w.list)),
  REPEAT_CORNERS(
      run(
          w ->
              SpanKernels.of(w.kernels)
                  .repeatCorners(w.batch, 0, w.floats, 0, 64, 6, 0x020100, 96))),
  EXPAND(
      w ->
          SpanKernels.of(w.kernels)
              .expand(
                  w.spans,
                  w.links,
                  w.links.length - 1,
                  w.tile.triangles,
                  w.list,
                  w.batch.upper,
                  0)),
  PICK(
      run(
          w ->
              SpanKernels.of(w.kernels)
                  .pick(w.mesh.triangles(), 0, w.indices, 0, w.batch.count, w.batch.upper))),
  SCALE(run(w -> PlaneKernels.of(w.kernels).scale(w.batch, RESULT, HIT, 2, 1))),
  MULTIPLY(run(w -> PlaneKernels.of(w.kernels).multiply(w.batch, RESULT, HIT, UV))),
  ADD_PRODUCT(run(w -> PlaneKernels.of(w.kernels).addProduct(w.batch, RESULT, HIT, UV))),
  SATURATE(
      run(
          w -> {
            w.batch.planes[HIT] = 2;
            PlaneKernels.of(w.kernels).saturate(w.batch, HIT);
          })),
  THRESHOLD(run(w -> PlaneKernels.of(w.kernels).threshold(w.batch, HIT, 0.5f))),
  TINT(run(w -> PlaneKernels.of(w.kernels).tint(w.batch, RESULT, HIT, 1, 2, 3))),
  LERP(run(w -> PlaneKernels.of(w.kernels).lerp(w.batch, RESULT, 0.5f, HIT))),
  DOT(run(w -> PlaneKernels.of(w.kernels).dot(w.batch, RESULT, HIT, UV))),
  NORMALIZE(run(w -> PlaneKernels.of(w.kernels).normalize(w.batch, RESULT, HIT, SIDE))),
  TRANSFORM(run(w -> PlaneKernels.of(w.kernels).transform(w.batch, RESULT, HIT, w.view))),
  LOG2(run(w -> PlaneKernels.of(w.kernels).log2(w.batch, RESULT, HIT))),
  EXP2(run(w -> PlaneKernels.of(w.kernels).exp2(w.batch, RESULT, HIT, -3))),
  POWER(run(w -> PlaneKernels.of(w.kernels).power(w.batch, w.fresh(), 32, 0.6f))),
  TRANSFORM_PIXELS(run(w -> SurfaceKernels.of(w.kernels).transformPixels(w.batch, VIEW, w.view))),
  TRIANGLE_BARYCENTRICS(run(w -> SurfaceKernels.of(w.kernels).triangleBarycentrics(w.batch, 1))),
  LINE_BARYCENTRICS(run(w -> SurfaceKernels.of(w.kernels).lineBarycentrics(w.batch))),
  CLAMP_BARYCENTRICS(run(w -> SurfaceKernels.of(w.kernels).clampBarycentrics(w.batch))),
  INTERPOLATE(run(w -> SurfaceKernels.of(w.kernels).interpolate(w.batch, RESULT, A, CORNER))),
  INTERPOLATE_VECTOR(run(w -> SurfaceKernels.of(w.kernels).interpolateVector(w.batch, RESULT, A))),
  AVERAGE(run(w -> SurfaceKernels.of(w.kernels).average(w.batch, RESULT, A))),
  SUBTRACT(run(w -> SurfaceKernels.of(w.kernels).subtract(w.batch, RESULT, HIT, UV))),
  FACE_NORMAL(run(w -> SurfaceKernels.of(w.kernels).faceNormal(w.batch))),
  SUBTRACT_QUADRATIC_TERM(
      run(
          w ->
              SurfaceKernels.of(w.kernels)
                  .subtractQuadraticTerm(w.batch, A, B, WEIGHTS, WEIGHTS + Y))),
  GRADIENT(run(w -> GradientKernels.of(w.kernels).gradient(w.batch, RESULT, UV, UV + Y, UV + Z))),
  PROJECT_ONTO_PLANE(
      run(w -> GradientKernels.of(w.kernels).projectOntoPlane(w.batch, w.fresh(), NORMAL))),
  WIDEN_CONE(run(w -> GradientKernels.of(w.kernels).widenCone(w.batch, 0.01f))),
  FOOTPRINT(run(w -> GradientKernels.of(w.kernels).footprint(w.batch, RESULT, GRADIENT_U))),
  EDGE_COVERAGE(
      run(w -> GradientKernels.of(w.kernels).edgeCoverage(w.batch, RESULT, WEIGHTS, HIT, 2))),
  LIGHT_COSINES(
      run(w -> LightKernels.of(w.kernels).lightCosines(w.batch, HIT, NORMAL, VIEW, 3, 4, 5, 1))),
  ATTENUATE(run(w -> LightKernels.of(w.kernels).attenuate(w.batch, HIT, 3, 4, 5, 1, 0.1f, 0.01f))),
  REFLECTION_COSINE(run(w -> BrdfKernels.of(w.kernels).reflectionCosine(w.batch))),
  HALFWAY_COSINE(run(w -> BrdfKernels.of(w.kernels).halfwayCosine(w.batch))),
  MICROFACET_GEOMETRY(
      run(w -> BrdfKernels.of(w.kernels).microfacetGeometry(w.batch, RESULT, ALPHA))),
  SQUARED_ANGLE(run(w -> BrdfKernels.of(w.kernels).squaredAngle(w.batch, w.fresh()))),
  FRESNEL(run(w -> BrdfKernels.of(w.kernels).fresnel(w.batch, w.fresh(), 1.5f))),
  SCHLICK(run(w -> BrdfKernels.of(w.kernels).schlick(w.batch, RESULT, SPECULAR))),
  ADD_LIGHT(run(w -> BrdfKernels.of(w.kernels).addLight(w.batch, RESULT, SPECULAR, 1, 2, 3))),
  FRACTION(run(w -> TextureKernels.of(w.kernels).fraction(w.batch, RESULT, UV))),
  TRIANGLE_WAVE(run(w -> TextureKernels.of(w.kernels).triangleWave(w.batch, RESULT, UV))),
  FOOTPRINT_IN_TEXELS(
      run(w -> TextureKernels.of(w.kernels).footprintInTexels(w.batch, UV, UV + Y, 9, 9, 8))),
  SNAP_TO_TEXEL(
      run(
          w -> {
            w.batch.planes[MIP_LEVEL] = 0;
            TextureKernels.of(w.kernels).snapToTexel(w.batch, UV, 9);
          })),
  CHOOSE_LEVEL(run(w -> TextureKernels.of(w.kernels).chooseLevel(w.batch, w.mipMap, 1, RESULT))),
  BILINEAR_TAPS(
      run(
          w -> {
            Arrays.fill(w.batch.upper, 0, w.batch.count, 1);
            TextureKernels.of(w.kernels).bilinearTaps(w.batch, w.mipMap, ALPHA, SCRATCH);
          })),
  ADD_TEXELS(
      run(
          w ->
              TextureKernels.of(w.kernels)
                  .addTexels(w.batch, RESULT, w.mipMap.texels(), w.batch.upper, WEIGHTS))),
  SPLIT_CELL(run(w -> TextureKernels.of(w.kernels).splitCell(w.batch, RESULT, ALPHA, HIT, 9))),
  ADD_LATTICE_POINT(
      run(w -> TextureKernels.of(w.kernels).addLatticePoint(w.batch, RESULT, HIT, WEIGHTS, 5, 1))),
  RADIUS(run(w -> TextureKernels.of(w.kernels).radius(w.batch, RESULT, HIT))),
  MULTIPLY_SQUARE_WAVE(
      run(
          w ->
              TextureKernels.of(w.kernels).multiplySquareWave(w.batch, w.fresh(), HIT, HIT_WIDTH))),
  OFFSET_ALONG_NORMAL(
      run(w -> ShadowKernels.of(w.kernels).offsetAlongNormal(w.batch, RESULT, w.floats, 0.01f))),
  SHADOW_PROJECT(
      run(w -> ShadowKernels.of(w.kernels).project(w.batch, RESULT, HIT, w.floats, 9, 9, 0))),
  FILTER_TAPS(
      run(
          w ->
              ShadowKernels.of(w.kernels).filterTaps(w.batch, w.fresh(), KernelInputs.MAP_SIDE, 999))),
  FILTER_ROW(run(w -> ShadowKernels.of(w.kernels).filterRow(w.batch, HIT, w.floats, 0, 0.5f, 0))),
  INTERSECT_BOXES(
      w ->
          TraceKernels.of(w.kernels)
              .intersectBoxes(w.boxes, 0, TraceKernels.WIDTH, w.ray, w.indices)),
  INTERSECT_TRIANGLES(
      w -> TraceKernels.of(w.kernels).intersectTriangles(w.signed, 0, TraceKernels.WIDTH, w.ray)),
  ADD_BACKGROUND(
      run(
          w ->
              ResolveKernels.of(w.kernels)
                  .addBackground(w.batch.planes, w.batch.count, RESULT, ALPHA, 0.5f))),
  UNPREMULTIPLY(
      run(
          w ->
              ResolveKernels.of(w.kernels)
                  .unpremultiply(w.batch.planes, w.batch.count, w.fresh(), ALPHA))),
  ENCODE_SRGB(
      run(w -> ResolveKernels.of(w.kernels).encodeSrgb(w.batch.planes, w.batch.count, w.fresh()))),
  PACK(
      run(
          w ->
              ResolveKernels.of(w.kernels)
                  .pack(w.batch.planes, w.batch.count, RESULT, PLANE, ALPHA, w.batch.upper, 0))),
  GATHER(run(w -> ResolveKernels.of(w.kernels).gather(w.batch, RESULT, w.floats, 0))),
  SCATTER(run(w -> ResolveKernels.of(w.kernels).scatter(w.batch, RESULT, w.floats, 0))),
  SCATTER_PIXELS(
      run(w -> ResolveKernels.of(w.kernels).scatterPixels(w.batch, w.indices, w.tile.triangles))),
  DOWNSAMPLE(
      run(
          w ->
              ResolveKernels.of(w.kernels)
                  .downsample(w.floats, Tile.SIZE / 2, 0, 2 * Tile.STRIDE)));

  private final ToIntFunction<KernelInputs> call;

  KernelCall(ToIntFunction<KernelInputs> call) {
    this.call = call;
  }

  /** Calls the kernel, and returns its result if it has one. */
  int on(KernelInputs workbench) {
    return call.applyAsInt(workbench);
  }

  private static ToIntFunction<KernelInputs> run(Consumer<KernelInputs> call) {
    return workbench -> {
      call.accept(workbench);
      return 0;
    };
  }
}
