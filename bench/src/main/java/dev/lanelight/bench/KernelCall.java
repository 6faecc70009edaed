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

import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.raster.ScreenBounds;
import dev.lanelight.internal.ray.TraceKernels;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** One typical call of each kernel. Add a constant here to measure a new one. */
@SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
public enum KernelCall {
  BOUND(
      run(
          w ->
              w.kernels
                  .cluster()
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
          w.kernels
              .cluster()
              .overlapping(w.extents, ScreenBounds.GROUP, 0.3f, 0.3f, 0.7f, 0.7f, 0, w.list, 0)),
  IS_HIDDEN(w -> w.kernels.cluster().isHidden(w.tile.nearness, 0, 20, 20, 0) ? 1 : 0),
  PROJECT(run(w -> w.project(w.kernels))),
  FETCH_CORNERS(
      run(
          w ->
              w.kernels
                  .cluster()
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
            w.kernels.coverage().coverSmall(w.queue, w.fragments);
          })),
  COVER_BLOCK(run(w -> w.kernels.coverage().coverBlock(w.block, w.tile))),
  FILL_BLOCK(run(w -> w.kernels.coverage().fillBlock(w.block, w.tile))),
  LIST_BLOCK(
      run(
          w -> {
            w.fragments.count = 0;
            w.kernels.coverage().listBlock(w.block, w.fragments);
          })),
  FIND_ENDS(
      w ->
          w.kernels
              .span()
              .findEnds(w.tile.triangles, 0, Tile.SIZE, MeshletMesh.TRIANGLE_BITS, w.list)),
  REPEAT_CORNERS(
      run(w -> w.kernels.span().repeatCorners(w.batch, 0, w.floats, 0, 64, 6, 0x020100, 96))),
  EXPAND(
      w ->
          w.kernels
              .span()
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
              w.kernels
                  .span()
                  .pick(w.mesh.triangles(), 0, w.indices, 0, w.batch.count, w.batch.upper))),
  SCALE(run(w -> w.kernels.plane().scale(w.batch, RESULT, HIT, 2, 1))),
  MULTIPLY(run(w -> w.kernels.plane().multiply(w.batch, RESULT, HIT, UV))),
  ADD_PRODUCT(run(w -> w.kernels.plane().addProduct(w.batch, RESULT, HIT, UV))),
  SATURATE(
      run(
          w -> {
            w.batch.planes[HIT] = 2;
            w.kernels.plane().saturate(w.batch, HIT);
          })),
  THRESHOLD(run(w -> w.kernels.plane().threshold(w.batch, HIT, 0.5f))),
  TINT(run(w -> w.kernels.plane().tint(w.batch, RESULT, HIT, 1, 2, 3))),
  FADE(run(w -> w.kernels.plane().fade(w.batch, RESULT, 0.5f, HIT))),
  DOT(run(w -> w.kernels.plane().dot(w.batch, RESULT, HIT, UV))),
  NORMALIZE(run(w -> w.kernels.plane().normalize(w.batch, RESULT, HIT, SIDE))),
  TRANSFORM(run(w -> w.kernels.plane().transform(w.batch, RESULT, HIT, w.view))),
  LOG2(run(w -> w.kernels.plane().log2(w.batch, RESULT, HIT))),
  EXP2(run(w -> w.kernels.plane().exp2(w.batch, RESULT, HIT, -3))),
  POWER(run(w -> w.kernels.plane().power(w.batch, w.fresh(), 32, 0.6f))),
  RAMP(run(w -> w.kernels.surface().ramp(w.batch, VIEW, w.view))),
  WEIGH_TRIANGLE(run(w -> w.kernels.surface().weighTriangle(w.batch, 1))),
  WEIGH_LINE(run(w -> w.kernels.surface().weighLine(w.batch))),
  LIMIT_WEIGHTS(run(w -> w.kernels.surface().limitWeights(w.batch))),
  INTERPOLATE(run(w -> w.kernels.surface().interpolate(w.batch, RESULT, A, CORNER))),
  INTERPOLATE_VECTOR(run(w -> w.kernels.surface().interpolateVector(w.batch, RESULT, A))),
  AVERAGE(run(w -> w.kernels.surface().average(w.batch, RESULT, A))),
  SUBTRACT(run(w -> w.kernels.surface().subtract(w.batch, RESULT, HIT, UV))),
  FACE_NORMAL(run(w -> w.kernels.surface().faceNormal(w.batch))),
  BEND_NORMAL(run(w -> w.kernels.surface().bendNormal(w.batch, A, B, WEIGHTS, WEIGHTS + Y))),
  GRADIENT(run(w -> w.kernels.gradient().gradient(w.batch, RESULT, UV, UV + Y, UV + Z))),
  FLATTEN(run(w -> w.kernels.gradient().flatten(w.batch, w.fresh(), NORMAL))),
  WIDEN_CONE(run(w -> w.kernels.gradient().widenCone(w.batch, 0.01f))),
  FOOTPRINT(run(w -> w.kernels.gradient().footprint(w.batch, RESULT, GRADIENT_U))),
  COVER_EDGE(run(w -> w.kernels.gradient().coverEdge(w.batch, RESULT, WEIGHTS, HIT, 2))),
  AIM(run(w -> w.kernels.light().aim(w.batch, HIT, NORMAL, VIEW, 3, 4, 5, 1))),
  ATTENUATE(run(w -> w.kernels.light().attenuate(w.batch, HIT, 3, 4, 5, 1, 0.1f, 0.01f))),
  REFLECTION_COSINE(run(w -> w.kernels.light().reflectionCosine(w.batch))),
  HALFWAY_COSINE(run(w -> w.kernels.light().halfwayCosine(w.batch))),
  FACET_GEOMETRY(run(w -> w.kernels.light().facetGeometry(w.batch, RESULT, ALPHA))),
  SQUARED_ANGLE(run(w -> w.kernels.light().squaredAngle(w.batch, w.fresh()))),
  FRESNEL(run(w -> w.kernels.light().fresnel(w.batch, w.fresh(), 1.5f))),
  GROW_AT_GRAZING(run(w -> w.kernels.light().growAtGrazing(w.batch, RESULT, SPECULAR))),
  ADD_LIGHT(run(w -> w.kernels.light().addLight(w.batch, RESULT, SPECULAR, 1, 2, 3))),
  FRACTION(run(w -> w.kernels.texture().fraction(w.batch, RESULT, UV))),
  ZIGZAG(run(w -> w.kernels.texture().zigzag(w.batch, RESULT, UV))),
  SPAN_TEXELS(run(w -> w.kernels.texture().spanTexels(w.batch, UV, UV + Y, 9, 9, 8))),
  SNAP(
      run(
          w -> {
            w.batch.planes[LEVEL] = 0;
            w.kernels.texture().snap(w.batch, UV, 9);
          })),
  CHOOSE_LEVEL(run(w -> w.kernels.texture().chooseLevel(w.batch, w.mipMap, 1, RESULT))),
  LOCATE(
      run(
          w -> {
            Arrays.fill(w.batch.upper, 0, w.batch.count, 1);
            w.kernels.texture().locate(w.batch, w.mipMap, ALPHA, SCRATCH);
          })),
  ADD_TEXELS(
      run(
          w ->
              w.kernels
                  .texture()
                  .addTexels(w.batch, RESULT, w.mipMap.texels(), w.batch.upper, WEIGHTS))),
  SPLIT_CELL(run(w -> w.kernels.texture().splitCell(w.batch, RESULT, ALPHA, HIT, 9))),
  ADD_LATTICE_POINT(
      run(w -> w.kernels.texture().addLatticePoint(w.batch, RESULT, HIT, WEIGHTS, 5, 1))),
  RADIUS(run(w -> w.kernels.texture().radius(w.batch, RESULT, HIT))),
  MULTIPLY_SQUARE_WAVE(
      run(w -> w.kernels.texture().multiplySquareWave(w.batch, w.fresh(), HIT, WIDTH))),
  LIFT(run(w -> w.kernels.shadow().lift(w.batch, RESULT, w.floats, 0.01f))),
  SHADOW_PROJECT(run(w -> w.kernels.shadow().project(w.batch, RESULT, HIT, w.floats, 9, 9, 0))),
  SHADOW_LOCATE(run(w -> w.kernels.shadow().locate(w.batch, w.fresh(), Workbench.MAP_SIDE, 999))),
  FILTER_ROW(run(w -> w.kernels.shadow().filterRow(w.batch, HIT, w.floats, 0, 0.5f, 0))),
  MEET_BOXES(w -> w.kernels.trace().meetBoxes(w.boxes, 0, TraceKernels.WIDTH, w.ray, w.indices)),
  MEET_TRIANGLES(w -> w.kernels.trace().meetTriangles(w.signed, 0, TraceKernels.WIDTH, w.ray)),
  ADD_BACKGROUND(
      run(
          w ->
              w.kernels
                  .resolve()
                  .addBackground(w.batch.planes, w.batch.count, RESULT, ALPHA, 0.5f))),
  UNPREMULTIPLY(
      run(w -> w.kernels.resolve().unpremultiply(w.batch.planes, w.batch.count, w.fresh(), ALPHA))),
  ENCODE_SRGB(run(w -> w.kernels.resolve().encodeSrgb(w.batch.planes, w.batch.count, w.fresh()))),
  PACK(
      run(
          w ->
              w.kernels
                  .resolve()
                  .pack(w.batch.planes, w.batch.count, RESULT, PLANE, ALPHA, w.batch.upper, 0))),
  LOAD(run(w -> w.kernels.resolve().load(w.batch, RESULT, w.floats, 0))),
  STORE(run(w -> w.kernels.resolve().store(w.batch, RESULT, w.floats, 0))),
  STORE_PIXELS(run(w -> w.kernels.resolve().storePixels(w.batch, w.indices, w.tile.triangles))),
  HALVE(run(w -> w.kernels.resolve().halve(w.floats, Tile.SIZE / 2, 0, 2 * Tile.STRIDE)));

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
