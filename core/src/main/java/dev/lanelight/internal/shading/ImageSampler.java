package dev.lanelight.internal.shading;

import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.GRADIENT_U;
import static dev.lanelight.internal.kernel.Planes.GRADIENT_V;
import static dev.lanelight.internal.kernel.Planes.MIP_LEVEL;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.UV;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.internal.kernel.Planes.ZERO;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.Matrices;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.texture.GradientKernels;
import dev.lanelight.internal.texture.MipMap;
import dev.lanelight.internal.texture.TextureKernels;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Transform;
import org.jspecify.annotations.Nullable;

/** Samples image textures with trilinear filtering. */
final class ImageSampler {
  private static final int CORNER_UVS = SCRATCH;
  private static final int FOOTPRINT_U = SCRATCH + 3 * VECTOR;
  private static final int FOOTPRINT_V = FOOTPRINT_U + PLANE;

  private static final int TEXEL_WEIGHTS = SCRATCH + PLANE;

  /** Coordinates before wrapping, which {@link #sampleDifference} starts from. */
  private static final int UNWRAPPED = SCRATCH + 2 * VECTOR;

  private final SampleBatch batch;
  private final SurfaceInteraction interaction;
  private @Nullable Transform lastTransform;
  private float[] transformRows = new float[0];

  ImageSampler(SampleBatch batch, SurfaceInteraction interaction) {
    this.batch = batch;
    this.interaction = interaction;
  }

  /** Finds a texture's coordinates, gradients and level, for the calls to sample that follow. */
  void setUp(Instance instance, ImageTexture texture, MipMap map) {
    SurfaceKernels surface = SurfaceKernels.of(batch.kernels);
    int set =
        SurfaceInteraction.cornerPlane(
            instance,
            texture.uvSet() == 1 && instance.renderMesh().source().has(Mesh.Attribute.UV1)
                ? Mesh.Attribute.UV1
                : Mesh.Attribute.UV0);
    int atA = set < 0 ? ZERO : set;
    int step = set < 0 ? 0 : CORNER;
    if (!texture.transform().equals(Transform.IDENTITY)) {
      transformCorners(texture.transform(), atA, step);
      atA = CORNER_UVS;
      step = VECTOR;
    }
    interaction.needConeWidth();
    GradientKernels.of(batch.kernels).gradient(batch, GRADIENT_U, atA, atA + step, atA + 2 * step);
    GradientKernels.of(batch.kernels)
        .gradient(batch, GRADIENT_V, atA + Y, atA + Y + step, atA + Y + 2 * step);
    surface.interpolate(batch, UV, atA, step);
    surface.interpolate(batch, UV + Y, atA + Y, step);
    batch.copy(UNWRAPPED, UV);
    GradientKernels.of(batch.kernels).footprint(batch, FOOTPRINT_U, GRADIENT_U);
    GradientKernels.of(batch.kernels).footprint(batch, FOOTPRINT_V, GRADIENT_V);
    TextureKernels.of(batch.kernels)
        .footprintInTexels(
            batch, FOOTPRINT_U, FOOTPRINT_V, map.width(0), map.height(0), 1 << map.lastLevel());
    PlaneKernels.of(batch.kernels).log2(batch, MIP_LEVEL, MIP_LEVEL);
  }

  /** Writes the filtered colour. */
  void sample(int to, ImageTexture texture, MipMap map) {
    wrap(UV, UNWRAPPED, texture.wrapU());
    wrap(UV + Y, UNWRAPPED + Y, texture.wrapV());
    snap(UV, texture, map.width(0));
    snap(UV + Y, texture, map.height(0));
    TextureKernels kernels = TextureKernels.of(batch.kernels);
    batch.copy(to, ZERO);
    for (int coarser = 0; coarser <= 1; coarser++) {
      kernels.bilinearTaps(batch, map, coarser, TEXEL_WEIGHTS);
      kernels.addTexels(batch, to, map.texels(), batch.upper, TEXEL_WEIGHTS);
      kernels.addTexels(batch, to, map.texels(), batch.lower, TEXEL_WEIGHTS + 2 * PLANE);
    }
  }

  /**
   * Writes by how much a height map falls along u (axis 0) or v (axis {@code Y}).
   *
   * @param texels the plane of the distance, in texels of level 0, over which it is measured
   */
  void sampleDifference(int to, ImageTexture texture, MipMap map, int axis, int texels) {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    TextureKernels kernels = TextureKernels.of(batch.kernels);
    int size = axis == 0 ? map.width(0) : map.height(0);
    wrap(UV + Y - axis, UNWRAPPED + Y - axis, axis == 0 ? texture.wrapV() : texture.wrapU());
    snap(UV + Y - axis, texture, axis == 0 ? map.height(0) : map.width(0));
    for (int side = -1; side <= 1; side += 2) {
      math.scale(batch, UV + axis, texels, side * 0.5f / size, 0);
      math.addProduct(batch, UV + axis, UNWRAPPED + axis, ONE);
      wrap(UV + axis, UV + axis, axis == 0 ? texture.wrapU() : texture.wrapV());
      snap(UV + axis, texture, size);
      int height = side < 0 ? to : SCRATCH;
      System.arraycopy(batch.planes, ZERO, batch.planes, height, batch.count);
      for (int coarser = 0; coarser <= 1; coarser++) {
        kernels.bilinearTaps(batch, map, coarser, TEXEL_WEIGHTS);
        kernels.addGreens(batch, height, map.greenPairs(), TEXEL_WEIGHTS);
      }
    }
    math.scale(batch, SCRATCH, SCRATCH, -1, 0);
    math.addProduct(batch, to, SCRATCH, ONE);
  }

  private void transformCorners(Transform transform, int atA, int step) {
    if (!transform.equals(lastTransform)) {
      lastTransform = transform;
      transformRows = Matrices.points(transform);
    }
    for (int corner = 0; corner < 3; corner++) {
      int to = CORNER_UVS + corner * VECTOR;
      batch.copy(to, atA + corner * step);
      batch.fill(to + Z, 0);
      PlaneKernels.of(batch.kernels).transform(batch, to, to, transformRows);
    }
  }

  private void wrap(int to, int from, ImageTexture.Wrap wrap) {
    switch (wrap) {
      case REPEAT -> TextureKernels.of(batch.kernels).fraction(batch, to, from);
      case MIRROR -> TextureKernels.of(batch.kernels).triangleWave(batch, to, from);
      case CLAMP -> System.arraycopy(batch.planes, from, batch.planes, to, batch.count);
    }
    // In every mode, since a coordinate that is not finite must not reach the weights.
    PlaneKernels.of(batch.kernels).saturate(batch, to);
  }

  private void snap(int coordinate, ImageTexture texture, int size) {
    if (texture.nearest()) {
      TextureKernels.of(batch.kernels).snapToTexel(batch, coordinate, size);
    }
  }
}
