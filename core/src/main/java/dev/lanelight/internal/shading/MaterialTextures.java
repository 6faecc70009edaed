package dev.lanelight.internal.shading;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.CUTOUT;
import static dev.lanelight.internal.kernel.Planes.EVAL_NORMAL;
import static dev.lanelight.internal.kernel.Planes.EVAL_VIEW;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.METAL_ROUGH_MAPS;
import static dev.lanelight.internal.kernel.Planes.MIP_LEVEL;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.TEXEL;
import static dev.lanelight.internal.kernel.Planes.TRANSMISSION;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.material.MapPlanes;
import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.internal.texture.GradientKernels;
import dev.lanelight.internal.texture.MipMap;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SolidTexture;
import dev.lanelight.model.Texture;
import java.util.List;
import java.util.Map;

/**
 * Applies a material's textures to a batch: as colours, as opacity, and as normal and bump maps.
 */
final class MaterialTextures {
  /**
   * The height of white over black: as a fraction of the UV square's side, or of a solid's cell.
   */
  private static final float IMAGE_BUMP_HEIGHT = 1f / 50;

  private static final float SOLID_BUMP_HEIGHT = 1f / 20;

  /** The step, in cells, over which a solid's slope is measured. */
  private static final float SOLID_STEP = 1f / 64;

  private static final float CHECKER_BLUR = 1f / 8;

  // Normals are perturbed before any lighting, so these planes are free.
  private static final int SLOPES = EVAL_NORMAL;
  private static final int STEP = EVAL_VIEW;

  /** By the channel that each is read from. */
  private static final List<Texture.Slot> METAL_ROUGH_SLOTS =
      List.of(Texture.Slot.OCCLUSION, Texture.Slot.ROUGHNESS, Texture.Slot.METALNESS);

  private final SampleBatch batch;
  private final ImageSampler images;
  private final SolidSampler solids;
  private final TangentFrame tangents;

  MaterialTextures(SampleBatch batch, SurfaceInteraction interaction) {
    this.batch = batch;
    images = new ImageSampler(batch, interaction);
    solids = new SolidSampler(batch, interaction);
    tangents = new TangentFrame(batch);
  }

  /**
   * Samples a slot into {@code to} and returns that, or returns {@code ONE} if the slot is empty.
   */
  int sample(int to, Instance instance, PreparedMaterial prepared, Texture.Slot slot) {
    switch (prepared.material().textures().get(slot)) {
      case null -> {
        return ONE;
      }
      case SolidTexture solid -> solids.sample(to, instance, solid);
      case ImageTexture image -> sampleImage(to, instance, image, prepared.mipMap(slot));
    }
    return to;
  }

  /**
   * Samples the maps of a metal-rough material's own, and returns the plane of its occlusion map or
   * {@code ONE}. An image that holds several of them is read once.
   */
  int sampleMetalRough(Instance instance, PreparedMaterial prepared, MapPlanes maps) {
    Map<Texture.Slot, Texture> all = prepared.material().textures();
    Texture sampled = null;
    for (int channel = 0; channel < METAL_ROUGH_SLOTS.size(); channel++) {
      Texture texture = all.get(METAL_ROUGH_SLOTS.get(channel));
      if (texture != null && !texture.equals(sampled)) {
        sample(TEXEL, instance, prepared, METAL_ROUGH_SLOTS.get(channel));
        sampled = texture;
      }
      if (texture != null) {
        int plane = channel * PLANE;
        System.arraycopy(
            batch.planes, TEXEL + plane, batch.planes, METAL_ROUGH_MAPS + plane, batch.count);
      }
    }
    maps.roughness = prepared.has(Texture.Slot.ROUGHNESS) ? METAL_ROUGH_MAPS + GREEN : ONE;
    maps.metalness = prepared.has(Texture.Slot.METALNESS) ? METAL_ROUGH_MAPS + BLUE : ONE;
    return prepared.has(Texture.Slot.OCCLUSION) ? METAL_ROUGH_MAPS : ONE;
  }

  /** Writes {@code ALPHA}, and {@code CUTOUT} and {@code TRANSMISSION} if light is transmitted. */
  void findOpacity(Instance instance, PreparedMaterial prepared) {
    Material material = prepared.material();
    if (material.alphaMode() == Material.AlphaMode.OPAQUE) {
      batch.fill(ALPHA, 1);
    } else {
      findCoverage(instance, prepared);
    }
    if (material.transmission() > 0) {
      PlaneKernels math = PlaneKernels.of(batch.kernels);
      int map = sample(TEXEL, instance, prepared, Texture.Slot.TRANSMISSION) + GREEN;
      math.scale(batch, TRANSMISSION, map, (float) material.transmission(), 0);
      math.saturate(batch, TRANSMISSION);
      System.arraycopy(batch.planes, ALPHA, batch.planes, CUTOUT, batch.count);
      math.scale(batch, TEXEL, TRANSMISSION, -PreparedMaterial.MAX_TRANSMITTED, 1);
      math.multiply(batch, ALPHA, ALPHA, TEXEL);
    }
  }

  private void findCoverage(Instance instance, PreparedMaterial prepared) {
    Material material = prepared.material();
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    batch.fill(ALPHA, material.opacity());
    int vertexOpacity = SurfaceInteraction.cornerPlane(instance, Mesh.Attribute.OPACITY);
    if (vertexOpacity >= 0) {
      SurfaceKernels.of(batch.kernels).interpolate(batch, TEXEL, vertexOpacity, CORNER);
      math.multiply(batch, ALPHA, ALPHA, TEXEL);
    }
    MipMap colorAlpha = prepared.colorAlpha();
    if (colorAlpha != null
        && material.textures().get(Texture.Slot.COLOR) instanceof ImageTexture image) {
      sampleImage(TEXEL, instance, image, colorAlpha);
      math.multiply(batch, ALPHA, ALPHA, TEXEL);
    }
    math.multiply(
        batch, ALPHA, ALPHA, sample(TEXEL, instance, prepared, Texture.Slot.OPACITY) + GREEN);
    if (prepared.has(Texture.Slot.TRANSMISSION) && material.transmission() == 0) {
      math.scale(batch, ALPHA, ALPHA, -1, 1);
      math.multiply(
          batch,
          ALPHA,
          ALPHA,
          sample(TEXEL, instance, prepared, Texture.Slot.TRANSMISSION) + GREEN);
      math.scale(batch, ALPHA, ALPHA, -1, 1);
    }
    math.saturate(batch, ALPHA);
    if (material.alphaMode() == Material.AlphaMode.MASK) {
      // Filtering can leave a wholly opaque texel a rounding error short of a cut-off of 1.
      math.threshold(batch, ALPHA, (float) material.alphaCutoff() - 1e-5f);
    }
  }

  /** Applies normal and height maps to {@code NORMAL}, a unit vector on the front side. */
  void perturbNormal(Instance instance, PreparedMaterial prepared) {
    Material material = prepared.material();
    float strength = (float) material.bump();
    if (material.textures().get(Texture.Slot.NORMAL) instanceof ImageTexture image) {
      sampleImage(SLOPES, instance, image, prepared.mipMap(Texture.Slot.NORMAL));
      PlaneKernels math = PlaneKernels.of(batch.kernels);
      math.scale(batch, SLOPES, SLOPES, 2 * strength, -strength);
      math.scale(batch, SLOPES + Y, SLOPES + Y, 2 * strength, -strength);
      math.scale(batch, SLOPES + Z, SLOPES + Z, 2, -1);
      tangents.orthonormal(instance);
      tangents.toRender(SLOPES, SLOPES + Z);
      math.normalize(batch, NORMAL, NORMAL, ONE);
    }
    switch (material.textures().get(Texture.Slot.HEIGHT)) {
      case null -> {}
      case ImageTexture image ->
          applyBump(instance, image, prepared.mipMap(Texture.Slot.HEIGHT), strength);
      case SolidTexture solid -> applyBump(instance, solid, strength);
    }
  }

  private void sampleImage(int to, Instance instance, ImageTexture image, MipMap map) {
    images.setUp(instance, image, map);
    images.sample(to, image, map);
  }

  /** Central differences, one texel of the level in use apart. */
  private void applyBump(Instance instance, ImageTexture image, MipMap map, float strength) {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    images.setUp(instance, image, map);
    math.exp2(batch, STEP, MIP_LEVEL, 1);
    math.exp2(batch, STEP + Y, MIP_LEVEL, -1);
    for (int axis = 0; axis <= Y; axis += Y) {
      float size = axis == 0 ? map.width(0) : map.height(0);
      images.sampleDifference(SLOPES + axis, image, map, axis, STEP);
      math.multiply(batch, SLOPES + axis, SLOPES + axis, STEP + Y);
      math.scale(batch, SLOPES + axis, SLOPES + axis, strength * IMAGE_BUMP_HEIGHT * size, 0);
    }
    tangents.alongGradients();
    tangents.toRender(SLOPES, ONE);
  }

  private void applyBump(Instance instance, SolidTexture solid, float strength) {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    float step = (float) SolidSampler.cellSize(instance, solid) * SOLID_STEP;
    float factor =
        strength
            * SOLID_BUMP_HEIGHT
            / SOLID_STEP
            * (float) (solid.second().green() - solid.first().green());
    solids.pattern(MIP_LEVEL, instance, solid, HIT, CHECKER_BLUR);
    for (int axis = 0; axis < VECTOR; axis += PLANE) {
      batch.copy(STEP, HIT);
      math.scale(batch, STEP + axis, STEP + axis, 1, step);
      solids.pattern(TEXEL + axis, instance, solid, STEP, CHECKER_BLUR);
      math.scale(batch, SLOPES + axis, MIP_LEVEL, 1, 0);
    }
    SurfaceKernels.of(batch.kernels).subtract(batch, SLOPES, SLOPES, TEXEL);
    math.tint(batch, SLOPES, SLOPES, factor, factor, factor);
    GradientKernels.of(batch.kernels).projectOntoPlane(batch, SLOPES, NORMAL);
    batch.addWeighted(NORMAL, SLOPES, ONE);
  }
}
