package dev.lanelight.bench;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.BARYCENTRICS;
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
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.film.DenoiseKernels;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.geometry.NormalKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.light.LightKernels;
import dev.lanelight.internal.light.ShadowKernels;
import dev.lanelight.internal.material.GgxKernels;
import dev.lanelight.internal.raster.CoverageKernels;
import dev.lanelight.internal.raster.ScreenBounds;
import dev.lanelight.internal.raster.SpanKernels;
import dev.lanelight.internal.ray.TraceKernels;
import dev.lanelight.internal.texture.GradientKernels;
import dev.lanelight.model.Color;
import dev.lanelight.model.Vec3;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** One typical call of each kernel. Add a constant here to measure a new one. */
@SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
public enum KernelCall {
  FACE_NORMALS(
      run(in -> NormalKernels.of(in.kernels).faceNormals(in.floats, SampleBatch.CAPACITY))),
  BOUND(
      run(
          in ->
              in.meshlets()
                  .bound(
                      in.extents,
                      ScreenBounds.GROUP,
                      0,
                      in.floats,
                      0,
                      ScreenBounds.STRIDE,
                      in.view,
                      0,
                      0,
                      1))),
  OVERLAPPING(
      in ->
          in.listed(
              in.meshlets()
                  .overlapping(
                      in.extents, ScreenBounds.GROUP, 0.3f, 0.3f, 0.7f, 0.7f, 0, in.list, 0))),
  IS_HIDDEN(in -> in.meshlets().isHidden(in.tile.reversedDepth, 0, 20, 20, 0) ? 1 : 0),
  PROJECT(run(in -> in.project(in.kernels))),
  FETCH_CORNERS(
      run(
          in ->
              in.meshlets()
                  .fetchCorners(
                      in.batch,
                      0,
                      in.mesh.vertices(0),
                      0,
                      in.mesh.vertexCount(0),
                      6,
                      in.mesh.triangles(),
                      0,
                      96))),
  CULL_BY_CELLS(in -> in.cullByCells(in.kernels, in.survivors)),
  SET_UP(in -> in.listed(in.setUp(in.kernels, in.queued, in.list))),
  COVER_SMALL(
      run(
          in -> {
            in.fragments.count = 0;
            CoverageKernels.of(in.kernels).coverSmall(in.queue, in.fragments);
          })),
  COVER_BLOCK(in -> CoverageKernels.of(in.kernels).coverBlock(in.block, in.tile) ? 1 : 0),
  FILL_BLOCK(in -> CoverageKernels.of(in.kernels).fillBlock(in.block, in.tile) ? 1 : 0),
  LIST_BLOCK(
      run(
          in -> {
            in.fragments.count = 0;
            CoverageKernels.of(in.kernels).listBlock(in.block, in.fragments);
          })),
  FIND_ENDS(
      in ->
          in.listed(
              SpanKernels.of(in.kernels)
                  .findEnds(
                      in.tile.triangles, Tile.SIZE - 3, 2, MeshletMesh.TRIANGLE_BITS, in.list))),

  EXPAND(
      in ->
          in.listed(
              SpanKernels.of(in.kernels)
                  .expand(
                      in.spans,
                      in.links,
                      in.links.length - 1,
                      in.tile.triangles,
                      in.list,
                      in.batch.upper))),
  PICK(
      run(
          in ->
              SpanKernels.of(in.kernels)
                  .pick(in.mesh.triangles(), 0, in.indices, 0, in.batch.count, in.batch.upper))),
  SCALE(run(in -> in.math().scale(in.batch, RESULT, HIT, 2, 1))),
  MULTIPLY(run(in -> in.math().multiply(in.batch, RESULT, HIT, UV))),
  ADD_PRODUCT(run(in -> in.math().addProduct(in.batch, RESULT, HIT, UV))),
  SATURATE(
      run(
          in -> {
            in.batch.planes[HIT] = 2;
            in.math().saturate(in.batch, HIT);
          })),
  THRESHOLD(run(in -> in.math().threshold(in.batch, HIT, 0.5f))),
  TINT(run(in -> in.math().tint(in.batch, RESULT, HIT, 1, 2, 3))),
  LERP(run(in -> in.math().lerp(in.batch, RESULT, 0.5f, HIT))),
  DOT(run(in -> in.math().dot(in.batch, RESULT, HIT, UV))),
  NORMALIZE(run(in -> in.math().normalize(in.batch, RESULT, HIT, SIDE))),
  TRANSFORM(run(in -> in.math().transform(in.batch, RESULT, HIT, in.view))),
  LOG2(run(in -> in.math().log2(in.batch, RESULT, HIT))),
  EXP2(run(in -> in.math().exp2(in.batch, RESULT, HIT, -3))),
  POWER(run(in -> in.math().power(in.batch, in.refreshScratch(), 32, 0.6f))),
  REPEAT_CORNERS(run(in -> in.surface().repeatCorners(in.batch, in.runs, 6))),
  INTERPOLATE_RUNS(run(in -> in.surface().interpolateRuns(in.batch, in.runs, in.view, 1))),
  TRANSFORM_PIXELS(run(in -> in.surface().transformPixels(in.batch, VIEW, in.view))),
  TRIANGLE_BARYCENTRICS(run(in -> in.surface().triangleBarycentrics(in.batch, 1))),
  LINE_BARYCENTRICS(run(in -> in.surface().lineBarycentrics(in.batch))),
  CLAMP_BARYCENTRICS(run(in -> in.surface().clampBarycentrics(in.batch))),
  INTERPOLATE(run(in -> in.surface().interpolate(in.batch, RESULT, A, CORNER))),
  INTERPOLATE_VECTOR(run(in -> in.surface().interpolateVector(in.batch, RESULT, A))),
  AVERAGE(run(in -> in.surface().average(in.batch, RESULT, A))),
  SUBTRACT(run(in -> in.surface().subtract(in.batch, RESULT, HIT, UV))),
  FACE_NORMAL(run(in -> in.surface().faceNormal(in.batch))),
  APPLY_STORED_TANGENT(
      run(in -> in.surface().applyStoredTangent(in.batch, RESULT, GRADIENT_U, HIT, SIDE))),
  SUBTRACT_QUADRATIC_TERM(
      run(
          in ->
              in.surface().subtractQuadraticTerm(in.batch, A, B, BARYCENTRICS, BARYCENTRICS + Y))),
  GRADIENT(
      run(in -> GradientKernels.of(in.kernels).gradient(in.batch, RESULT, UV, UV + Y, UV + Z))),
  PROJECT_ONTO_PLANE(
      run(
          in ->
              GradientKernels.of(in.kernels)
                  .projectOntoPlane(in.batch, in.refreshScratch(), NORMAL))),
  WIDEN_CONE(run(in -> GradientKernels.of(in.kernels).widenCone(in.batch, 0.01f))),
  FOOTPRINT(run(in -> GradientKernels.of(in.kernels).footprint(in.batch, RESULT, GRADIENT_U))),
  EDGE_COVERAGE(
      run(
          in ->
              GradientKernels.of(in.kernels).edgeCoverage(in.batch, RESULT, BARYCENTRICS, HIT, 2))),
  LIGHT_COSINES(
      run(in -> LightKernels.of(in.kernels).lightCosines(in.batch, HIT, NORMAL, VIEW, 3, 4, 5, 1))),
  ATTENUATE(
      run(in -> LightKernels.of(in.kernels).attenuate(in.batch, HIT, 3, 4, 5, 1, 0.1f, 0.01f))),
  REFLECTION_COSINE(run(in -> in.brdf().reflectionCosine(in.batch))),
  HALFWAY_COSINE(run(in -> in.brdf().halfwayCosine(in.batch))),
  MICROFACET_GEOMETRY(run(in -> in.brdf().microfacetGeometry(in.batch, RESULT, ALPHA))),
  SQUARED_ANGLE(run(in -> in.brdf().squaredAngle(in.batch, in.refreshScratch()))),
  FRESNEL(run(in -> in.brdf().fresnel(in.batch, in.refreshScratch(), 1.5f))),
  SCHLICK(run(in -> in.brdf().schlick(in.batch, RESULT, SPECULAR))),
  ADD_LIGHT(run(in -> in.brdf().addLight(in.batch, RESULT, SPECULAR, 1, 2, 3))),
  ADD_PHONG_LIGHT(
      run(
          in ->
              in.brdf()
                  .addPhongLight(
                      in.batch, RESULT, HIT, NORMAL, VIEW, Vec3.Z, 1, Color.WHITE, 40, 0.6f))),
  GRAZING_GAIN(run(in -> in.brdf().grazingGain(in.batch, RESULT, 0.2f, 0.5f))),
  ALBEDOS(run(in -> in.brdf().albedos(in.batch, SPECULAR, HIT, UV, ALPHA, 1))),
  MIX_METAL(run(in -> GgxKernels.of(in.kernels).mixMetal(in.batch, HIT))),
  SPECULAR_LOBE(run(in -> GgxKernels.of(in.kernels).specularLobe(in.batch))),
  ADD_GGX_LIGHT(run(in -> GgxKernels.of(in.kernels).addGgxLight(in.batch, RESULT, 1, 2, 3))),
  SPLIT_SUM_CELL(run(in -> GgxKernels.of(in.kernels).splitSumCell(in.batch, RESULT))),
  SPLIT_SUM(
      run(
          in ->
              GgxKernels.of(in.kernels)
                  .splitSum(in.batch, in.refreshScratch(), in.mipMap.texels()))),
  LOBE_DIRECTION(run(in -> in.environment().lobeDirection(in.batch, RESULT, NORMAL, VIEW))),
  OCTAHEDRAL(run(in -> in.environment().octahedral(in.batch, RESULT, NORMAL, in.signed))),
  ROUGHNESS_LEVEL(run(in -> in.environment().roughnessLevel(in.batch, RESULT))),
  MAP_TAPS(run(in -> in.environment().mapTaps(in.batch, SCRATCH, UV, MIP_LEVEL, 1, 32, 2))),
  ADD_RADIANCE(
      run(
          in ->
              in.environment().addRadiance(in.batch, RESULT, in.mipMap.texels(), 0, BARYCENTRICS))),
  SUBTRACT_SHADOW(run(in -> in.environment().subtractShadow(in.batch, 1, 2, 3))),
  ADD_ENVIRONMENT(run(in -> in.environment().addEnvironment(in.batch, RESULT, ALPHA))),
  DEPTH_NORMALS(run(in -> in.occlusion().depthNormals(in.run, -1, 1, KernelInputs.MAP_SIZE))),
  RAISE_HORIZONS(run(in -> in.occlusion().raiseHorizons(in.run, 9, 9, 5))),
  ADD_HORIZONS(run(in -> in.occlusion().addHorizons(in.run, in.floats, 0.5f))),
  BLUR_SURFACE(
      run(
          in ->
              in.occlusion()
                  .blurSurface(
                      in.run,
                      in.floats,
                      in.run.depths,
                      KernelInputs.BLUR_OFFSETS,
                      in.run.horizons,
                      12))),
  PACK_OCCLUSION(run(in -> in.occlusion().packOcclusion(in.run, in.floats, in.run.depths))),
  GRID_TAPS(run(in -> in.occlusion().gridTaps(in.batch, in.refreshScratch(), in.grid))),
  ADD_OCCLUSION_ROW(
      run(
          in ->
              in.occlusion().addOcclusionRow(in.batch, RESULT, HIT, in.grid, in.floats, 0, 1, -1))),
  FINISH_OCCLUSION(run(in -> in.occlusion().finishOcclusion(in.batch, HIT, 0.01f))),
  FLOOR_SHADOW(run(in -> in.occlusion().floorShadow(in.batch, RESULT, HIT, in.floats, 99))),
  FRACTION(run(in -> in.texture().fraction(in.batch, RESULT, UV))),
  TRIANGLE_WAVE(run(in -> in.texture().triangleWave(in.batch, RESULT, UV))),
  FOOTPRINT_IN_TEXELS(run(in -> in.texture().footprintInTexels(in.batch, UV, UV + Y, 9, 9, 8))),
  SNAP_TO_TEXEL(
      run(
          in -> {
            in.batch.planes[MIP_LEVEL] = 0;
            in.texture().snapToTexel(in.batch, UV, 9);
          })),

  BILINEAR_TAPS(run(in -> in.texture().bilinearTaps(in.batch, in.mipMap, 1, SCRATCH))),
  ADD_GREENS(run(in -> in.texture().addGreens(in.batch, RESULT, in.mipMap.texels(), BARYCENTRICS))),
  ADD_TEXELS(
      run(
          in ->
              in.texture()
                  .addTexels(in.batch, RESULT, in.mipMap.texels(), in.batch.upper, BARYCENTRICS))),
  SPLIT_CELL(run(in -> in.texture().splitCell(in.batch, RESULT, ALPHA, HIT, 9))),
  ADD_LATTICE_POINT(
      run(in -> in.texture().addLatticePoint(in.batch, RESULT, HIT, BARYCENTRICS, 5, 1))),
  RADIUS(run(in -> in.texture().radius(in.batch, RESULT, HIT))),
  MULTIPLY_SQUARE_WAVE(
      run(in -> in.texture().multiplySquareWave(in.batch, in.refreshScratch(), HIT, HIT_WIDTH))),
  OFFSET_ALONG_NORMAL(
      run(
          in ->
              ShadowKernels.of(in.kernels).offsetAlongNormal(in.batch, RESULT, in.floats, 0.01f))),
  SHADOW_PROJECT(
      run(
          in ->
              ShadowKernels.of(in.kernels)
                  .project(in.batch, RESULT, HIT, in.lightView, 200, 200, 0))),
  FILTER_TAPS(
      run(
          in ->
              ShadowKernels.of(in.kernels)
                  .filterTaps(in.batch, in.refreshScratch(), KernelInputs.MAP_SIZE, 999))),
  FILTER_ROW(
      run(in -> ShadowKernels.of(in.kernels).filterRow(in.batch, HIT, in.floats, 0, 0.5f, 0))),
  PREPARE(run(in -> in.trace().prepare(in.packet, -1))),
  REACHING(in -> in.trace().reaching(in.packet, ~1, Float.floatToRawIntBits(9))),
  CULL_BOXES(in -> in.trace().cullBoxes(in.boxes, 0, in.packet)),
  INTERSECT_BOXES(in -> in.trace().intersectBoxes(in.boxes, 0, 0xff, in.packet, 0b10110)),
  INTERSECT_BOXES_WITH_MANY_RAYS(
      in -> in.trace().intersectBoxes(in.boxes, 0, 0b1101, in.packet, ~1)),
  INTERSECT_TRIANGLES(
      in -> in.trace().intersectTriangles(in.signed, 0, TraceKernels.WIDTH, in.packet, ~1)),
  HASH(run(in -> in.sampling().hash(in.batch, in.indices, 3))),
  SCRAMBLE(run(in -> in.sampling().scramble(in.batch, in.batch.lower, in.indices))),
  SECOND_DIMENSION(run(in -> in.sampling().secondDimension(in.batch, in.batch.upper))),
  TO_FRACTION(run(in -> in.sampling().toFraction(in.batch, RESULT, in.batch.upper))),
  BISECT(run(in -> in.sampling().bisect(in.restartSearch(), UV, in.floats, 1))),
  REMAINDER(run(in -> in.sampling().remainder(in.batch, in.refreshScratch(), in.floats))),
  UNIT_CIRCLE(run(in -> in.sampling().unitCircle(in.batch, RESULT, UV))),
  UNFOLD_OCTAHEDRON(run(in -> in.sampling().unfoldOctahedron(in.batch, RESULT, ALPHA, UV))),
  TO_SOLID_ANGLE(run(in -> in.sampling().toSolidAngle(in.batch, ALPHA, HIT, NORMAL))),
  POWER_HEURISTIC(run(in -> in.sampling().powerHeuristic(in.batch, RESULT, HIT, UV))),
  DIVIDE(run(in -> in.sampling().divide(in.batch, RESULT, HIT, UV))),
  ROULETTE(run(in -> in.sampling().roulette(in.batch, in.refreshScratch(), HIT, 1))),
  FACE_FORWARD(run(in -> in.bsdf().faceForward(in.batch))),
  LIFT_REFLECTION(run(in -> in.bsdf().liftReflection(in.batch))),
  SAMPLE_CAP(run(in -> in.bsdf().sampleCap(in.batch, RESULT, VIEW, HIT, UV))),
  STRETCH_BY_ALPHA(run(in -> in.bsdf().stretchByAlpha(in.batch, RESULT, VIEW))),
  REFLECT_IF_CHOSEN(run(in -> in.bsdf().reflectIfChosen(in.batch, RESULT, NORMAL, UV))),
  DIFFUSE_LOBE(run(in -> in.bsdf().diffuseLobe(in.batch, HIT))),
  HALF_ANGLES(run(in -> in.bsdf().halfAngles(in.batch, RESULT, ALPHA, HIT))),
  MICROFACET_LOBE(run(in -> in.bsdf().microfacetLobe(in.batch, UV))),
  ADD_SPECULAR(run(in -> in.bsdf().addSpecular(in.batch, SPECULAR, UV, 1))),
  GUIDE_DISTANCE(run(in -> DenoiseKernels.of(in.kernels).guideDistance(in.row, 0, 9, 2))),
  TAP_WEIGHT(run(in -> DenoiseKernels.of(in.kernels).tapWeight(in.row, 0, 9, 0.25f))),
  ADD_TAP(run(in -> DenoiseKernels.of(in.kernels).addTap(in.row, 9))),
  ADD_BACKGROUND(
      run(in -> in.resolve().addBackground(in.batch.planes, in.batch.count, RESULT, ALPHA, 0.5f))),
  UNPREMULTIPLY(
      run(
          in ->
              in.resolve()
                  .unpremultiply(in.batch.planes, in.batch.count, in.refreshScratch(), ALPHA))),
  TONE_MAP_NEUTRAL(
      run(
          in ->
              in.resolve()
                  .toneMapNeutral(
                      in.batch.planes, in.batch.count, in.refreshScratch(), PLANE, ALPHA))),
  ENCODE_SRGB(
      run(in -> in.resolve().encodeSrgb(in.batch.planes, in.batch.count, in.refreshScratch()))),
  PACK(
      run(
          in ->
              in.resolve()
                  .pack(in.batch.planes, in.batch.count, RESULT, PLANE, ALPHA, in.batch.upper, 0))),
  GATHER(run(in -> in.resolve().gather(in.batch, RESULT, in.floats, 0))),
  SCATTER(run(in -> in.resolve().scatter(in.batch, RESULT, in.floats, 0, 2))),
  SCATTER_PIXELS(run(in -> in.resolve().scatterPixels(in.batch, in.indices, in.tile.triangles))),
  DOWNSAMPLE(run(in -> in.resolve().downsample(in.floats, Tile.SIZE / 2, 0, 2 * Tile.STRIDE)));

  private final ToIntFunction<KernelInputs> call;

  KernelCall(ToIntFunction<KernelInputs> call) {
    this.call = call;
  }

  /** Calls the kernel, and returns its result if it has one. */
  int on(KernelInputs inputs) {
    return call.applyAsInt(inputs);
  }

  private static ToIntFunction<KernelInputs> run(Consumer<KernelInputs> call) {
    return inputs -> {
      call.accept(inputs);
      return 0;
    };
  }
}
