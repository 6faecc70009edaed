package dev.lanelight.bench;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.GRADIENT_U;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.LEVEL;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.SIDE;
import static dev.lanelight.internal.kernel.Planes.SPECULAR;
import static dev.lanelight.internal.kernel.Planes.UV;
import static dev.lanelight.internal.kernel.Planes.VIEW;
import static dev.lanelight.internal.kernel.Planes.WEIGHTS;
import static dev.lanelight.internal.kernel.Planes.WIDTH;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.film.ResolveKernels;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.Tile;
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
  FADE(run(w -> PlaneKernels.of(w.kernels).fade(w.batch, RESULT, 0.5f, HIT))),
  DOT(run(w -> PlaneKernels.of(w.kernels).dot(w.batch, RESULT, HIT, UV))),
  NORMALIZE(run(w -> PlaneKernels.of(w.kernels).normalize(w.batch, RESULT, HIT, SIDE))),
  TRANSFORM(run(w -> PlaneKernels.of(w.kernels).transform(w.batch, RESULT, HIT, w.view))),
  LOG2(run(w -> PlaneKernels.of(w.kernels).log2(w.batch, RESULT, HIT))),
  EXP2(run(w -> PlaneKernels.of(w.kernels).exp2(w.batch, RESULT, HIT, -3))),
  POWER(run(w -> PlaneKernels.of(w.kernels).power(w.batch, w.fresh(), 32, 0.6f))),
  RAMP(run(w -> SurfaceKernels.of(w.kernels).ramp(w.batch, VIEW, w.view))),
  WEIGH_TRIANGLE(run(w -> SurfaceKernels.of(w.kernels).weighTriangle(w.batch, 1))),
  WEIGH_LINE(run(w -> SurfaceKernels.of(w.kernels).weighLine(w.batch))),
  LIMIT_WEIGHTS(run(w -> SurfaceKernels.of(w.kernels).limitWeights(w.batch))),
  INTERPOLATE(run(w -> SurfaceKernels.of(w.kernels).interpolate(w.batch, RESULT, A, CORNER))),
  INTERPOLATE_VECTOR(run(w -> SurfaceKernels.of(w.kernels).interpolateVector(w.batch, RESULT, A))),
  AVERAGE(run(w -> SurfaceKernels.of(w.kernels).average(w.batch, RESULT, A))),
  SUBTRACT(run(w -> SurfaceKernels.of(w.kernels).subtract(w.batch, RESULT, HIT, UV))),
  FACE_NORMAL(run(w -> SurfaceKernels.of(w.kernels).faceNormal(w.batch))),
  BEND_NORMAL(
      run(w -> SurfaceKernels.of(w.kernels).bendNormal(w.batch, A, B, WEIGHTS, WEIGHTS + Y))),
  GRADIENT(run(w -> GradientKernels.of(w.kernels).gradient(w.batch, RESULT, UV, UV + Y, UV + Z))),
  FLATTEN(run(w -> GradientKernels.of(w.kernels).flatten(w.batch, w.fresh(), NORMAL))),
  WIDEN_CONE(run(w -> GradientKernels.of(w.kernels).widenCone(w.batch, 0.01f))),
  FOOTPRINT(run(w -> GradientKernels.of(w.kernels).footprint(w.batch, RESULT, GRADIENT_U))),
  COVER_EDGE(run(w -> GradientKernels.of(w.kernels).coverEdge(w.batch, RESULT, WEIGHTS, HIT, 2))),
  AIM(run(w -> BrdfKernels.of(w.kernels).aim(w.batch, HIT, NORMAL, VIEW, 3, 4, 5, 1))),
  ATTENUATE(run(w -> BrdfKernels.of(w.kernels).attenuate(w.batch, HIT, 3, 4, 5, 1, 0.1f, 0.01f))),
  REFLECTION_COSINE(run(w -> BrdfKernels.of(w.kernels).reflectionCosine(w.batch))),
  HALFWAY_COSINE(run(w -> BrdfKernels.of(w.kernels).halfwayCosine(w.batch))),
  FACET_GEOMETRY(run(w -> BrdfKernels.of(w.kernels).facetGeometry(w.batch, RESULT, ALPHA))),
  SQUARED_ANGLE(run(w -> BrdfKernels.of(w.kernels).squaredAngle(w.batch, w.fresh()))),
  FRESNEL(run(w -> BrdfKernels.of(w.kernels).fresnel(w.batch, w.fresh(), 1.5f))),
  GROW_AT_GRAZING(run(w -> BrdfKernels.of(w.kernels).growAtGrazing(w.batch, RESULT, SPECULAR))),
  ADD_LIGHT(run(w -> BrdfKernels.of(w.kernels).addLight(w.batch, RESULT, SPECULAR, 1, 2, 3))),
  FRACTION(run(w -> TextureKernels.of(w.kernels).fraction(w.batch, RESULT, UV))),
  ZIGZAG(run(w -> TextureKernels.of(w.kernels).zigzag(w.batch, RESULT, UV))),
  SPAN_TEXELS(run(w -> TextureKernels.of(w.kernels).spanTexels(w.batch, UV, UV + Y, 9, 9, 8))),
  SNAP(
      run(
          w -> {
            w.batch.planes[LEVEL] = 0;
            TextureKernels.of(w.kernels).snap(w.batch, UV, 9);
          })),
  CHOOSE_LEVEL(run(w -> TextureKernels.of(w.kernels).chooseLevel(w.batch, w.mipMap, 1, RESULT))),
  LOCATE(
      run(
          w -> {
            Arrays.fill(w.batch.upper, 0, w.batch.count, 1);
            TextureKernels.of(w.kernels).locate(w.batch, w.mipMap, ALPHA, SCRATCH);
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
      run(w -> TextureKernels.of(w.kernels).multiplySquareWave(w.batch, w.fresh(), HIT, WIDTH))),
  LIFT(run(w -> ShadowKernels.of(w.kernels).lift(w.batch, RESULT, w.floats, 0.01f))),
  SHADOW_PROJECT(
      run(w -> ShadowKernels.of(w.kernels).project(w.batch, RESULT, HIT, w.floats, 9, 9, 0))),
  SHADOW_LOCATE(
      run(w -> ShadowKernels.of(w.kernels).locate(w.batch, w.fresh(), Workbench.MAP_SIDE, 999))),
  FILTER_ROW(run(w -> ShadowKernels.of(w.kernels).filterRow(w.batch, HIT, w.floats, 0, 0.5f, 0))),
  MEET_BOXES(
      w -> TraceKernels.of(w.kernels).meetBoxes(w.boxes, 0, TraceKernels.WIDTH, w.ray, w.indices)),
  MEET_TRIANGLES(
      w -> TraceKernels.of(w.kernels).meetTriangles(w.signed, 0, TraceKernels.WIDTH, w.ray)),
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
  LOAD(run(w -> ResolveKernels.of(w.kernels).load(w.batch, RESULT, w.floats, 0))),
  STORE(run(w -> ResolveKernels.of(w.kernels).store(w.batch, RESULT, w.floats, 0))),
  STORE_PIXELS(
      run(w -> ResolveKernels.of(w.kernels).storePixels(w.batch, w.indices, w.tile.triangles))),
  HALVE(run(w -> ResolveKernels.of(w.kernels).halve(w.floats, Tile.SIZE / 2, 0, 2 * Tile.STRIDE)));

  private final ToIntFunction<Workbench> call;

  KernelCall(ToIntFunction<Workbench> call) {
    this.call = call;
  }

  /** Calls the kernel, and returns its result if it has one. */
  int on(Workbench workbench) {
    return call.applyAsInt(workbench);
  }

  private static ToIntFunction<Workbench> run(Consumer<Workbench> call) {
    return workbench -> {
      call.accept(workbench);
      return 0;
    };
  }
}
