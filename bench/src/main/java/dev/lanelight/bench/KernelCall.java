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

import dev.lanelight.internal.film.ResolveKernels;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.geometry.NormalKernels;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.light.EnvironmentKernels;
import dev.lanelight.internal.light.LightKernels;
import dev.lanelight.internal.light.OcclusionKernels;
import dev.lanelight.internal.light.ShadowKernels;
import dev.lanelight.internal.material.BrdfKernels;
import dev.lanelight.internal.material.GgxKernels;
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
  FACE_NORMALS(
      run(in -> NormalKernels.of(in.kernels).faceNormals(in.floats, SampleBatch.CAPACITY))),
  BOUND(
      run(
          in ->
              MeshletKernels.of(in.kernels)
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
              MeshletKernels.of(in.kernels)
                  .overlapping(
                      in.extents, ScreenBounds.GROUP, 0.3f, 0.3f, 0.7f, 0.7f, 0, in.list, 0))),
  IS_HIDDEN(
      in -> MeshletKernels.of(in.kernels).isHidden(in.tile.reversedDepth, 0, 20, 20, 0) ? 1 : 0),
  PROJECT(run(in -> in.project(in.kernels))),
  FETCH_CORNERS(
      run(
          in ->
              MeshletKernels.of(in.kernels)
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
                  .findEnds(in.tile.triangles, 0, Tile.SIZE, MeshletMesh.TRIANGLE_BITS, in.list))),
  REPEAT_CORNERS(
      run(
          in ->
              SpanKernels.of(in.kernels)
                  .repeatCorners(in.batch, 0, in.floats, 0, 64, 6, 0x020100, 96))),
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
                      in.batch.upper,
                      0))),
  PICK(
      run(
          in ->
              SpanKernels.of(in.kernels)
                  .pick(in.mesh.triangles(), 0, in.indices, 0, in.batch.count, in.batch.upper))),
  SCALE(run(in -> PlaneKernels.of(in.kernels).scale(in.batch, RESULT, HIT, 2, 1))),
  MULTIPLY(run(in -> PlaneKernels.of(in.kernels).multiply(in.batch, RESULT, HIT, UV))),
  ADD_PRODUCT(run(in -> PlaneKernels.of(in.kernels).addProduct(in.batch, RESULT, HIT, UV))),
  SATURATE(
      run(
          in -> {
            in.batch.planes[HIT] = 2;
            PlaneKernels.of(in.kernels).saturate(in.batch, HIT);
          })),
  THRESHOLD(run(in -> PlaneKernels.of(in.kernels).threshold(in.batch, HIT, 0.5f))),
  TINT(run(in -> PlaneKernels.of(in.kernels).tint(in.batch, RESULT, HIT, 1, 2, 3))),
  LERP(run(in -> PlaneKernels.of(in.kernels).lerp(in.batch, RESULT, 0.5f, HIT))),
  DOT(run(in -> PlaneKernels.of(in.kernels).dot(in.batch, RESULT, HIT, UV))),
  NORMALIZE(run(in -> PlaneKernels.of(in.kernels).normalize(in.batch, RESULT, HIT, SIDE))),
  TRANSFORM(run(in -> PlaneKernels.of(in.kernels).transform(in.batch, RESULT, HIT, in.view))),
  LOG2(run(in -> PlaneKernels.of(in.kernels).log2(in.batch, RESULT, HIT))),
  EXP2(run(in -> PlaneKernels.of(in.kernels).exp2(in.batch, RESULT, HIT, -3))),
  POWER(run(in -> PlaneKernels.of(in.kernels).power(in.batch, in.refreshScratch(), 32, 0.6f))),
  TRANSFORM_PIXELS(
      run(in -> SurfaceKernels.of(in.kernels).transformPixels(in.batch, VIEW, in.view))),
  TRIANGLE_BARYCENTRICS(run(in -> SurfaceKernels.of(in.kernels).triangleBarycentrics(in.batch, 1))),
  LINE_BARYCENTRICS(run(in -> SurfaceKernels.of(in.kernels).lineBarycentrics(in.batch))),
  CLAMP_BARYCENTRICS(run(in -> SurfaceKernels.of(in.kernels).clampBarycentrics(in.batch))),
  INTERPOLATE(run(in -> SurfaceKernels.of(in.kernels).interpolate(in.batch, RESULT, A, CORNER))),
  INTERPOLATE_VECTOR(
      run(in -> SurfaceKernels.of(in.kernels).interpolateVector(in.batch, RESULT, A))),
  AVERAGE(run(in -> SurfaceKernels.of(in.kernels).average(in.batch, RESULT, A))),
  SUBTRACT(run(in -> SurfaceKernels.of(in.kernels).subtract(in.batch, RESULT, HIT, UV))),
  FACE_NORMAL(run(in -> SurfaceKernels.of(in.kernels).faceNormal(in.batch))),
  APPLY_STORED_TANGENT(
      run(
          in ->
              SurfaceKernels.of(in.kernels)
                  .applyStoredTangent(in.batch, RESULT, GRADIENT_U, HIT, SIDE))),
  SUBTRACT_QUADRATIC_TERM(
      run(
          in ->
              SurfaceKernels.of(in.kernels)
                  .subtractQuadraticTerm(in.batch, A, B, BARYCENTRICS, BARYCENTRICS + Y))),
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
  REFLECTION_COSINE(run(in -> BrdfKernels.of(in.kernels).reflectionCosine(in.batch))),
  HALFWAY_COSINE(run(in -> BrdfKernels.of(in.kernels).halfwayCosine(in.batch))),
  MICROFACET_GEOMETRY(
      run(in -> BrdfKernels.of(in.kernels).microfacetGeometry(in.batch, RESULT, ALPHA))),
  SQUARED_ANGLE(run(in -> BrdfKernels.of(in.kernels).squaredAngle(in.batch, in.refreshScratch()))),
  FRESNEL(run(in -> BrdfKernels.of(in.kernels).fresnel(in.batch, in.refreshScratch(), 1.5f))),
  SCHLICK(run(in -> BrdfKernels.of(in.kernels).schlick(in.batch, RESULT, SPECULAR))),
  ADD_LIGHT(run(in -> BrdfKernels.of(in.kernels).addLight(in.batch, RESULT, SPECULAR, 1, 2, 3))),
  GRAZING_GAIN(run(in -> BrdfKernels.of(in.kernels).grazingGain(in.batch, RESULT, 0.2f, 0.5f))),
  ALBEDOS(run(in -> BrdfKernels.of(in.kernels).albedos(in.batch, SPECULAR, HIT, UV, ALPHA, 1))),
  MIX_METAL(run(in -> GgxKernels.of(in.kernels).mixMetal(in.batch, HIT))),
  SPECULAR_LOBE(run(in -> GgxKernels.of(in.kernels).specularLobe(in.batch))),
  ADD_GGX_LIGHT(run(in -> GgxKernels.of(in.kernels).addGgxLight(in.batch, RESULT, 1, 2, 3))),
  SPLIT_SUM_CELL(run(in -> GgxKernels.of(in.kernels).splitSumCell(in.batch, RESULT))),
  SPLIT_SUM(
      run(
          in ->
              GgxKernels.of(in.kernels)
                  .splitSum(in.batch, in.refreshScratch(), in.mipMap.texels()))),
  LOBE_DIRECTION(
      run(in -> EnvironmentKernels.of(in.kernels).lobeDirection(in.batch, RESULT, NORMAL, VIEW))),
  OCTAHEDRAL(
      run(in -> EnvironmentKernels.of(in.kernels).octahedral(in.batch, RESULT, NORMAL, in.signed))),
  ROUGHNESS_LEVEL(run(in -> EnvironmentKernels.of(in.kernels).roughnessLevel(in.batch, RESULT))),
  MAP_TAPS(
      run(
          in ->
              EnvironmentKernels.of(in.kernels)
                  .mapTaps(in.batch, SCRATCH, UV, MIP_LEVEL, 1, 32, 2))),
  ADD_RADIANCE(
      run(
          in ->
              EnvironmentKernels.of(in.kernels)
                  .addRadiance(in.batch, RESULT, in.mipMap.texels(), 0, BARYCENTRICS))),
  SUBTRACT_SHADOW(run(in -> EnvironmentKernels.of(in.kernels).subtractShadow(in.batch, 1, 2, 3))),
  ADD_ENVIRONMENT(
      run(in -> EnvironmentKernels.of(in.kernels).addEnvironment(in.batch, RESULT, ALPHA))),
  DEPTH_NORMALS(
      run(
          in ->
              OcclusionKernels.of(in.kernels).depthNormals(in.run, -1, 1, KernelInputs.MAP_SIZE))),
  RAISE_HORIZONS(run(in -> OcclusionKernels.of(in.kernels).raiseHorizons(in.run, 9, 9, 5))),
  ADD_HORIZONS(run(in -> OcclusionKernels.of(in.kernels).addHorizons(in.run, in.floats, 0.5f))),
  BLUR_SURFACE(
      run(
          in ->
              OcclusionKernels.of(in.kernels)
                  .blurSurface(
                      in.run,
                      in.floats,
                      in.run.depths,
                      KernelInputs.BLUR_OFFSETS,
                      in.run.horizons,
                      12))),
  PACK_OCCLUSION(
      run(in -> OcclusionKernels.of(in.kernels).packOcclusion(in.run, in.floats, in.run.depths))),
  GRID_TAPS(
      run(in -> OcclusionKernels.of(in.kernels).gridTaps(in.batch, in.refreshScratch(), in.grid))),
  ADD_OCCLUSION_ROW(
      run(
          in ->
              OcclusionKernels.of(in.kernels)
                  .addOcclusionRow(in.batch, RESULT, HIT, in.grid, in.floats, 0, 1, -1))),
  FINISH_OCCLUSION(
      run(in -> OcclusionKernels.of(in.kernels).finishOcclusion(in.batch, HIT, 0.01f))),
  FLOOR_SHADOW(
      run(in -> OcclusionKernels.of(in.kernels).floorShadow(in.batch, RESULT, HIT, in.floats, 99))),
  FRACTION(run(in -> TextureKernels.of(in.kernels).fraction(in.batch, RESULT, UV))),
  TRIANGLE_WAVE(run(in -> TextureKernels.of(in.kernels).triangleWave(in.batch, RESULT, UV))),
  FOOTPRINT_IN_TEXELS(
      run(in -> TextureKernels.of(in.kernels).footprintInTexels(in.batch, UV, UV + Y, 9, 9, 8))),
  SNAP_TO_TEXEL(
      run(
          in -> {
            in.batch.planes[MIP_LEVEL] = 0;
            TextureKernels.of(in.kernels).snapToTexel(in.batch, UV, 9);
          })),
  CHOOSE_LEVEL(
      run(in -> TextureKernels.of(in.kernels).chooseLevel(in.batch, in.mipMap, 1, RESULT))),
  BILINEAR_TAPS(
      run(
          in -> {
            Arrays.fill(in.batch.upper, 0, in.batch.count, 1);
            TextureKernels.of(in.kernels).bilinearTaps(in.batch, in.mipMap, ALPHA, SCRATCH);
          })),
  ADD_TEXELS(
      run(
          in ->
              TextureKernels.of(in.kernels)
                  .addTexels(in.batch, RESULT, in.mipMap.texels(), in.batch.upper, BARYCENTRICS))),
  SPLIT_CELL(run(in -> TextureKernels.of(in.kernels).splitCell(in.batch, RESULT, ALPHA, HIT, 9))),
  ADD_LATTICE_POINT(
      run(
          in ->
              TextureKernels.of(in.kernels)
                  .addLatticePoint(in.batch, RESULT, HIT, BARYCENTRICS, 5, 1))),
  RADIUS(run(in -> TextureKernels.of(in.kernels).radius(in.batch, RESULT, HIT))),
  MULTIPLY_SQUARE_WAVE(
      run(
          in ->
              TextureKernels.of(in.kernels)
                  .multiplySquareWave(in.batch, in.refreshScratch(), HIT, HIT_WIDTH))),
  OFFSET_ALONG_NORMAL(
      run(
          in ->
              ShadowKernels.of(in.kernels).offsetAlongNormal(in.batch, RESULT, in.floats, 0.01f))),
  SHADOW_PROJECT(
      run(in -> ShadowKernels.of(in.kernels).project(in.batch, RESULT, HIT, in.floats, 9, 9, 0))),
  FILTER_TAPS(
      run(
          in ->
              ShadowKernels.of(in.kernels)
                  .filterTaps(in.batch, in.refreshScratch(), KernelInputs.MAP_SIZE, 999))),
  FILTER_ROW(
      run(in -> ShadowKernels.of(in.kernels).filterRow(in.batch, HIT, in.floats, 0, 0.5f, 0))),
  INTERSECT_BOXES(
      in ->
          in.entered(
              TraceKernels.of(in.kernels)
                  .intersectBoxes(in.boxes, 0, TraceKernels.WIDTH, in.ray, in.entries))),
  INTERSECT_TRIANGLES(
      in ->
          TraceKernels.of(in.kernels).intersectTriangles(in.signed, 0, TraceKernels.WIDTH, in.ray)),
  ADD_BACKGROUND(
      run(
          in ->
              ResolveKernels.of(in.kernels)
                  .addBackground(in.batch.planes, in.batch.count, RESULT, ALPHA, 0.5f))),
  UNPREMULTIPLY(
      run(
          in ->
              ResolveKernels.of(in.kernels)
                  .unpremultiply(in.batch.planes, in.batch.count, in.refreshScratch(), ALPHA))),
  TONE_MAP_NEUTRAL(
      run(
          in ->
              ResolveKernels.of(in.kernels)
                  .toneMapNeutral(
                      in.batch.planes, in.batch.count, in.refreshScratch(), PLANE, ALPHA))),
  ENCODE_SRGB(
      run(
          in ->
              ResolveKernels.of(in.kernels)
                  .encodeSrgb(in.batch.planes, in.batch.count, in.refreshScratch()))),
  PACK(
      run(
          in ->
              ResolveKernels.of(in.kernels)
                  .pack(in.batch.planes, in.batch.count, RESULT, PLANE, ALPHA, in.batch.upper, 0))),
  GATHER(run(in -> ResolveKernels.of(in.kernels).gather(in.batch, RESULT, in.floats, 0))),
  SCATTER(run(in -> ResolveKernels.of(in.kernels).scatter(in.batch, RESULT, in.floats, 0))),
  SCATTER_PIXELS(
      run(
          in ->
              ResolveKernels.of(in.kernels)
                  .scatterPixels(in.batch, in.indices, in.tile.triangles))),
  DOWNSAMPLE(
      run(
          in ->
              ResolveKernels.of(in.kernels)
                  .downsample(in.floats, Tile.SIZE / 2, 0, 2 * Tile.STRIDE)));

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
