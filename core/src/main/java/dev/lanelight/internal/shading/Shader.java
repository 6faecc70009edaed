package dev.lanelight.internal.shading;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.CENTROID;
import static dev.lanelight.internal.kernel.Planes.COLOR;
import static dev.lanelight.internal.kernel.Planes.COLOR_MAP;
import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.CORNER_NORMAL;
import static dev.lanelight.internal.kernel.Planes.EMISSION_MAP;
import static dev.lanelight.internal.kernel.Planes.FACE;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.ORIGIN;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.REFLECTANCE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.SIDE;
import static dev.lanelight.internal.kernel.Planes.SITE_COLOR;
import static dev.lanelight.internal.kernel.Planes.SITE_NORMAL;
import static dev.lanelight.internal.kernel.Planes.SITE_RESULT;
import static dev.lanelight.internal.kernel.Planes.SITE_VIEW;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_MAP;
import static dev.lanelight.internal.kernel.Planes.TEXEL;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.VIEW;
import static dev.lanelight.internal.kernel.Planes.WEIGHTS;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.internal.kernel.Planes.ZERO;

import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.light.VisibilityTester;
import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.model.Color;
import dev.lanelight.model.DepthCue;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Texture;
import org.jspecify.annotations.Nullable;

/**
 * Colours a batch of samples, whether the rasterizer or the ray tracer found them. One thread owns
 * a shader.
 *
 * <p>The caller supplies each sample's ray ({@code ORIGIN}, {@code VIEW}, {@code CONE}), its
 * triangle's corners in world space, and {@code WEIGHTS} and {@code SIDE}; {@link SurfaceInteraction} has the
 * steps for these. The shader leaves {@code RESULT} and {@code ALPHA}, and also {@code HIT}, {@code
 * NORMAL} and {@code COLOR}.
 */
public final class Shader {
  private final SampleBatch batch;
  private final SurfaceInteraction hits;
  private final MaterialTextures textures;
  private final DirectLighting model;
  private final Overlays overlays;

  public Shader(SampleBatch batch) {
    this.batch = batch;
    hits = new SurfaceInteraction(batch);
    textures = new MaterialTextures(batch, hits);
    model = new DirectLighting(batch);
    overlays = new Overlays(batch, hits);
  }

  public SurfaceInteraction hits() {
    return hits;
  }

  /** Starts on a tile of a view, and on the eye's rays through it. */
  public void beginTile(View view, Tile tile) {
    hits.beginTile(view, tile);
    model.reset();
  }

  /** Writes {@code HIT} and {@code ALPHA} alone, which is all that shadows need. */
  public void findOpacity(Instance instance, PreparedMaterial surface) {
    hits.locate();
    if (surface.isSeeThrough()) {
      textures.findOpacity(instance, surface);
    } else {
      batch.fill(ALPHA, 1);
    }
  }

  /**
   * Writes what the setting's layer shows.
   *
   * @param occlusion the source of shadows, if there are any
   * @param fromEye whether the rays come straight from the camera
   */
  public void shade(
      Instance instance,
      PreparedMaterial surface,
      FrameContext setting,
      @Nullable VisibilityTester occlusion,
      boolean fromEye) {
    findOpacity(instance, surface);
    findNormal(instance, surface);
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    switch (setting.options().layer()) {
      case COLOR -> {
        light(instance, surface, setting, occlusion, fromEye);
        if (setting.options().edges() && instance.hasTriangles() && !instance.isFloor()) {
          overlays.drawEdges(setting.hairline());
        }
        DepthCue cue = setting.scene().depthCue();
        if (cue != null) {
          overlays.cueDepth(cue, setting);
        }
        return;
      }
      case NORMAL -> {
        for (int axis = 0; axis < VECTOR; axis += PLANE) {
          math.scale(batch, RESULT + axis, NORMAL + axis, 0.5f, 0.5f);
        }
      }
      case DEPTH -> overlays.findDepth(RESULT, setting);
      case MASK -> batch.copy(RESULT, ONE);
    }
    // Depths and normals cannot be blended: the nearest surface that shows at all counts in full.
    math.threshold(batch, ALPHA, 1f / 255);
  }

  /** Writes {@code REFLECTANCE}, after the colour layer has been shaded. */
  public void findReflectance(Instance instance, PreparedMaterial surface) {
    Color kr = surface.material().reflect();
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    math.tint(
        batch,
        REFLECTANCE,
        textures.sample(TEXEL, instance, surface, Texture.Slot.REFLECTION),
        (float) kr.red(),
        (float) kr.green(),
        (float) kr.blue());
    for (int channel = 0; surface.material().metallic() && channel < VECTOR; channel += PLANE) {
      math.multiply(batch, REFLECTANCE + channel, REFLECTANCE + channel, COLOR + channel);
    }
  }

  private void findNormal(Instance instance, PreparedMaterial surface) {
    Shading shading = surface.material().shading();
    SurfaceKernels kernels = SurfaceKernels.of(batch.kernels);
    if (!instance.hasTriangles()) {
      batch.copy(NORMAL, VIEW);
      return;
    }
    if (shading == Shading.FLAT) {
      hits.needFace();
      batch.copy(NORMAL, FACE);
      return;
    }
    kernels.interpolateVector(batch, NORMAL, A + CORNER_NORMAL);
    if (shading == Shading.QUADRATIC) {
      kernels.bendNormal(batch, A, B, WEIGHTS, WEIGHTS + Y);
      kernels.bendNormal(batch, B, C, WEIGHTS + Y, WEIGHTS + Z);
      kernels.bendNormal(batch, C, A, WEIGHTS + Z, WEIGHTS);
    }
    if (surface.has(Texture.Slot.NORMAL) || surface.has(Texture.Slot.HEIGHT)) {
      PlaneKernels.of(batch.kernels).normalize(batch, NORMAL, NORMAL, ONE);
      textures.addRelief(instance, surface);
    }
    PlaneKernels.of(batch.kernels).normalize(batch, NORMAL, NORMAL, SIDE);
  }

  /**
   * Evaluates the model at the hit, at the centroid, or at each corner. Textures and shadows are
   * always the hit's.
   */
  private void light(
      Instance instance,
      PreparedMaterial surface,
      FrameContext setting,
      @Nullable VisibilityTester occlusion,
      boolean fromEye) {
    Material material = surface.material();
    Shading shading = instance.hasTriangles() ? material.shading() : Shading.UNLIT;
    int colorMap = textures.sample(COLOR_MAP, instance, surface, Texture.Slot.COLOR);
    int specularMap = textures.sample(SPECULAR_MAP, instance, surface, Texture.Slot.SPECULAR);
    int emissionMap = textures.sample(EMISSION_MAP, instance, surface, Texture.Slot.EMISSION);
    if (occlusion != null) {
      hits.needFace();
    }
    boolean atCorners = shading == Shading.GOURAUD;
    for (int corner = 0; corner < (atCorners ? 3 : 1); corner++) {
      model.setCoefficients(
          surface,
          setting.scene().ambient(),
          withVertexColor(colorMap, instance, shading, corner),
          specularMap,
          emissionMap);
      if (shading == Shading.UNLIT) {
        batch.copy(RESULT, COLOR);
        return;
      }
      int position = atCorners ? A + corner * CORNER : HIT;
      if (shading == Shading.FLAT || material.centroidVectors()) {
        hits.needCentroid();
        position = CENTROID;
      }
      int view = viewFrom(position, setting, fromEye);
      if (atCorners) {
        PlaneKernels.of(batch.kernels)
            .normalize(batch, SITE_NORMAL, A + corner * CORNER + CORNER_NORMAL, SIDE);
        model.evaluate(
            SITE_RESULT, surface, setting.lamps(), occlusion, position, SITE_NORMAL, view);
        addCorner(corner);
      } else {
        model.evaluate(RESULT, surface, setting.lamps(), occlusion, position, NORMAL, view);
      }
    }
  }

  /** Returns the planes of the colour map times the vertex colour where the model is evaluated. */
  private int withVertexColor(int colorMap, Instance instance, Shading shading, int corner) {
    int atA = SurfaceInteraction.cornerPlane(instance, Mesh.Attribute.COLOR);
    if (atA < 0) {
      return colorMap;
    }
    switch (shading) {
      case GOURAUD -> batch.copy(SITE_COLOR, atA + corner * CORNER);
      case FLAT -> {
        for (int channel = 0; channel < VECTOR; channel += PLANE) {
          SurfaceKernels.of(batch.kernels).average(batch, SITE_COLOR + channel, atA + channel);
        }
      }
      case PHONG, QUADRATIC, UNLIT ->
          SurfaceKernels.of(batch.kernels).interpolateVector(batch, SITE_COLOR, atA);
    }
    for (int channel = 0; colorMap != ONE && channel < VECTOR; channel += PLANE) {
      PlaneKernels.of(batch.kernels)
          .multiply(batch, SITE_COLOR + channel, SITE_COLOR + channel, colorMap + channel);
    }
    return SITE_COLOR;
  }

  /** Returns the planes of V. */
  private int viewFrom(int position, FrameContext setting, boolean fromEye) {
    View view = setting.view();
    if (fromEye && setting.scene().distantViewer()) {
      batch.fill(SITE_VIEW, view.pose().forward().times(-1));
    } else if (position == HIT || !fromEye || view.parallel()) {
      return VIEW;
    } else {
      SurfaceKernels.of(batch.kernels).subtract(batch, SITE_VIEW, ORIGIN, position);
      PlaneKernels.of(batch.kernels).normalize(batch, SITE_VIEW, SITE_VIEW, ONE);
    }
    return SITE_VIEW;
  }

  private void addCorner(int corner) {
    if (corner == 0) {
      batch.copy(RESULT, ZERO);
    }
    for (int channel = 0; channel < VECTOR; channel += PLANE) {
      PlaneKernels.of(batch.kernels)
          .addProduct(batch, RESULT + channel, SITE_RESULT + channel, WEIGHTS + corner * PLANE);
    }
  }
}
