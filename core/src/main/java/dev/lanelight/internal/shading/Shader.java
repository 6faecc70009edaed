package dev.lanelight.internal.shading;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.BARYCENTRICS;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.CENTROID;
import static dev.lanelight.internal.kernel.Planes.COLOR;
import static dev.lanelight.internal.kernel.Planes.COLOR_MAP;
import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.CORNER_NORMAL;
import static dev.lanelight.internal.kernel.Planes.EMISSION_MAP;
import static dev.lanelight.internal.kernel.Planes.EVAL_COLOR;
import static dev.lanelight.internal.kernel.Planes.EVAL_NORMAL;
import static dev.lanelight.internal.kernel.Planes.EVAL_RESULT;
import static dev.lanelight.internal.kernel.Planes.EVAL_VIEW;
import static dev.lanelight.internal.kernel.Planes.GEOMETRIC_NORMAL;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.ORIGIN;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.REFLECTANCE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.SIDE;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_MAP;
import static dev.lanelight.internal.kernel.Planes.TEXEL;
import static dev.lanelight.internal.kernel.Planes.UNOCCLUDED;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.VIEW;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.internal.kernel.Planes.ZERO;

import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.light.OcclusionMap;
import dev.lanelight.internal.light.VisibilityTester;
import dev.lanelight.internal.material.MapPlanes;
import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.model.Color;
import dev.lanelight.model.DepthCue;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Texture;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Shades a batch of samples, whether the rasterizer or the ray tracer found them. One thread owns a
 * shader.
 *
 * <p>The caller supplies each sample's ray ({@code ORIGIN}, {@code VIEW}, {@code ORIGIN_WIDTH}),
 * its triangle's corners in render space, and {@code BARYCENTRICS} and {@code SIDE}; {@link
 * SurfaceInteraction} has the steps for these. It then calls {@link #beginBatch}, and a film's
 * channel asks for what it records.
 */
public final class Shader {
  private final SampleBatch batch;
  private final SurfaceInteraction interaction;
  private final MaterialTextures textures;
  private final DirectLighting lighting;
  private final EnvironmentLighting environment;
  private final Overlays overlays;
  private final MapPlanes maps = new MapPlanes();

  // The current batch.
  private @Nullable Instance currentInstance;
  private @Nullable PreparedMaterial currentMaterial;
  private @Nullable VisibilityTester visibility;
  private boolean fromCamera;
  private boolean hasEdges;

  /** The plane of what occlusion leaves of the light from all around. */
  private int unoccluded;

  public Shader(SampleBatch batch) {
    this.batch = batch;
    interaction = new SurfaceInteraction(batch);
    textures = new MaterialTextures(batch, interaction);
    environment = new EnvironmentLighting(batch);
    lighting = new DirectLighting(batch, environment);
    overlays = new Overlays(batch, interaction);
  }

  public SampleBatch batch() {
    return batch;
  }

  public SurfaceInteraction interaction() {
    return interaction;
  }

  /** Starts on a tile of a view, and on the camera rays through it. */
  public void beginTile(View view, Tile tile) {
    interaction.beginTile(view, tile);
    lighting.reset();
    environment.setTraced(false);
  }

  /**
   * Says, for the rest of a tile, that reflected rays will follow. The caller then writes {@code
   * MAY_REFLECT} for each batch of a material that {@link #isMirror}.
   */
  public void traceReflections() {
    environment.setTraced(true);
  }

  /** Returns whether a material has any {@linkplain #findReflectance reflectance}. */
  public static boolean isMirror(PreparedMaterial prepared) {
    return prepared.isMetalRough()
        ? EnvironmentLighting.isMirror(prepared)
        : !prepared.material().reflect().isBlack();
  }

  /** Writes {@code HIT} and {@code ALPHA} alone, which is all that shadows need. */
  public void findOpacity(Instance instance, PreparedMaterial prepared) {
    if (usesCorners(instance, prepared.material())) {
      interaction.needCorners();
    }
    interaction.findPositions();
    if (prepared.isTransparent()) {
      textures.findOpacity(instance, prepared);
    } else {
      batch.fill(ALPHA, 1);
    }
  }

  /**
   * Starts on a batch, and writes {@code HIT}, {@code ALPHA} and {@code NORMAL}.
   *
   * @param shadows the source of shadows, if there are any
   * @param primary whether the rays come straight from the camera
   */
  public void beginBatch(
      Instance instance,
      PreparedMaterial prepared,
      @Nullable VisibilityTester shadows,
      boolean primary) {
    currentInstance = instance;
    currentMaterial = prepared;
    visibility = shadows;
    fromCamera = primary;
    hasEdges = instance.hasTriangles() && !instance.isFloor();
    findOpacity(instance, prepared);
    findNormal(instance, prepared);
  }

  /** Leaves the wireframe off this batch, whose triangles only stand in for an analytic shape. */
  public void hideEdges() {
    hasEdges = false;
  }

  /**
   * Writes the light that leaves the surface to {@code RESULT}, and its colour to {@code COLOR}.
   * Glass also gets its {@code TRANSMITTANCE}, and the {@code ALPHA} that goes with that.
   */
  public void findRadiance(FrameContext frame) {
    PreparedMaterial prepared = Objects.requireNonNull(currentMaterial);
    light(Objects.requireNonNull(currentInstance), prepared, frame);
    if (prepared.isGlass()) {
      environment.findAlbedosAtHit(prepared);
      Glass.finish(batch, environment.isTraced() && !prepared.material().thinWalled());
    }
    if (hasEdges && frame.options().edges()) {
      overlays.drawEdges(frame.lineWidth());
    }
    DepthCue cue = frame.scene().depthCue();
    if (cue != null) {
      overlays.applyDepthCue(cue, frame);
    }
  }

  /** Returns the instance of the current batch. */
  public Instance instance() {
    return Objects.requireNonNull(currentInstance);
  }

  /** Writes the emission to {@code AMBIENT}, {@code COLOR}, and the parameters of the BRDF. */
  public void findMaterial(FrameContext frame) {
    PreparedMaterial prepared = Objects.requireNonNull(currentMaterial);
    int colorMap = textures.sample(COLOR_MAP, instance(), prepared, Texture.Slot.COLOR);
    sampleOtherMaps(instance(), prepared, frame);
    maps.color = withVertexColor(colorMap, instance(), Shading.PHONG, 0);
    lighting.setParameters(prepared, Color.BLACK, maps, ONE);
  }

  /** Writes the surface colour c. */
  public void findAlbedo(int to) {
    PreparedMaterial prepared = Objects.requireNonNull(currentMaterial);
    int colorMap = textures.sample(COLOR_MAP, instance(), prepared, Texture.Slot.COLOR);
    batch.tint(
        to, withVertexColor(colorMap, instance(), Shading.PHONG, 0), prepared.material().color());
  }

  /** Writes {@code REFLECTANCE}, after {@link #findRadiance}. */
  public void findReflectance() {
    PreparedMaterial prepared = Objects.requireNonNull(currentMaterial);
    if (prepared.isMetalRough()) {
      environment.findReflectance(prepared);
      return;
    }
    int map =
        textures.sample(
            TEXEL, Objects.requireNonNull(currentInstance), prepared, Texture.Slot.REFLECTION);
    batch.tint(REFLECTANCE, map, prepared.material().reflect());
    if (prepared.material().metallic()) {
      batch.multiplyColors(REFLECTANCE, REFLECTANCE, COLOR);
    }
  }

  /** Plain Phong shading needs only the hit and its normal. */
  private static boolean usesCorners(Instance instance, Material material) {
    return material.shading() != Shading.PHONG
        || material.centroidVectors()
        || !material.textures().isEmpty()
        || instance.renderMesh().layout().planes() * PLANE > 2 * VECTOR;
  }

  private void findNormal(Instance instance, PreparedMaterial prepared) {
    Shading shading = prepared.material().shading();
    SurfaceKernels kernels = SurfaceKernels.of(batch.kernels);
    if (!instance.hasTriangles()) {
      if (PointNormals.appliesTo(instance)) {
        PointNormals.findNormal(batch);
      } else {
        batch.copy(NORMAL, VIEW);
      }
      return;
    }
    if (shading == Shading.FLAT) {
      interaction.needFaceNormal();
      batch.copy(NORMAL, GEOMETRIC_NORMAL);
      return;
    }
    boolean isPerturbed = prepared.has(Texture.Slot.NORMAL) || prepared.has(Texture.Slot.HEIGHT);
    if (interaction.hasSmoothNormal() && shading != Shading.QUADRATIC && !isPerturbed) {
      return;
    }
    kernels.interpolateVector(batch, NORMAL, A + CORNER_NORMAL);
    if (shading == Shading.QUADRATIC) {
      kernels.subtractQuadraticTerm(batch, A, B, BARYCENTRICS, BARYCENTRICS + Y);
      kernels.subtractQuadraticTerm(batch, B, C, BARYCENTRICS + Y, BARYCENTRICS + Z);
      kernels.subtractQuadraticTerm(batch, C, A, BARYCENTRICS + Z, BARYCENTRICS);
    }
    if (isPerturbed) {
      PlaneKernels.of(batch.kernels).normalize(batch, NORMAL, NORMAL, ONE);
      textures.perturbNormal(instance, prepared);
    }
    PlaneKernels.of(batch.kernels).normalize(batch, NORMAL, NORMAL, SIDE);
  }

  /**
   * Evaluates the model at the hit, at the centroid, or at each corner. Textures and shadows are
   * always the hit's.
   */
  private void light(Instance instance, PreparedMaterial prepared, FrameContext frame) {
    Material material = prepared.material();
    Shading shading = shadingOf(instance, material, frame);
    int colorMap = textures.sample(COLOR_MAP, instance, prepared, Texture.Slot.COLOR);
    sampleOtherMaps(instance, prepared, frame);
    Color ambient = frame.lighting().rig(prepared.isMetalRough()).ambient();
    if (visibility != null) {
      interaction.needFaceNormal();
    }
    boolean atCorners = shading == Shading.GOURAUD;
    for (int corner = 0; corner < (atCorners ? 3 : 1); corner++) {
      maps.color = withVertexColor(colorMap, instance, shading, corner);
      lighting.setParameters(prepared, ambient, maps, unoccluded);
      if (shading == Shading.UNLIT) {
        batch.copy(RESULT, COLOR);
        if (unoccluded != ONE) {
          batch.scaleVector(RESULT, RESULT, unoccluded);
        }
        return;
      }
      if (!instance.hasTriangles()) {
        lightPoints(instance, prepared, frame);
        return;
      }
      int position = atCorners ? A + corner * CORNER : HIT;
      if (shading == Shading.FLAT || material.centroidVectors()) {
        interaction.needCentroid();
        position = CENTROID;
      }
      int view = viewFrom(position, frame);
      if (atCorners) {
        PlaneKernels.of(batch.kernels)
            .normalize(batch, EVAL_NORMAL, A + corner * CORNER + CORNER_NORMAL, SIDE);
        lighting.evaluate(
            EVAL_RESULT, prepared, frame, visibility, unoccluded, position, EVAL_NORMAL, view);
        addCorner(corner);
      } else {
        lighting.evaluate(RESULT, prepared, frame, visibility, unoccluded, position, NORMAL, view);
      }
    }
  }

  /** Samples all but the colour map, and the occlusion. */
  private void sampleOtherMaps(Instance instance, PreparedMaterial prepared, FrameContext frame) {
    boolean metalRough = prepared.isMetalRough();
    maps.specular =
        textures.sample(
            SPECULAR_MAP, instance, prepared, metalRough ? Texture.Slot.F0 : Texture.Slot.SPECULAR);
    maps.emission = textures.sample(EMISSION_MAP, instance, prepared, Texture.Slot.EMISSION);
    maps.roughness = ONE;
    maps.metalness = ONE;
    unoccluded = metalRough ? textures.sampleMetalRough(instance, prepared, maps) : ONE;
    OcclusionMap occlusion = frame.occlusion();
    if (occlusion != null && prepared.material().shading() != Shading.UNLIT) {
      occlusion.findUnoccluded(batch);
      if (unoccluded != ONE) {
        PlaneKernels.of(batch.kernels).multiply(batch, UNOCCLUDED, UNOCCLUDED, unoccluded);
      }
      unoccluded = UNOCCLUDED;
    }
  }

  /** A point has one position and normal, so every lit mode is Phong shading for it. */
  private static Shading shadingOf(Instance instance, Material material, FrameContext frame) {
    if (instance.hasTriangles() || material.shading() == Shading.UNLIT) {
      return material.shading();
    }
    return PointNormals.appliesTo(instance) || PointNormals.canEstimate(instance, frame)
        ? Shading.PHONG
        : Shading.UNLIT;
  }

  private void lightPoints(Instance instance, PreparedMaterial prepared, FrameContext frame) {
    boolean estimated = !PointNormals.appliesTo(instance);
    if (estimated) {
      Objects.requireNonNull(frame.occlusion()).findNormals(batch);
    }
    // A point has no face, so shadow lookups are offset along its normal.
    batch.copy(GEOMETRIC_NORMAL, NORMAL);
    lighting.evaluate(
        RESULT, prepared, frame, visibility, unoccluded, HIT, NORMAL, viewFrom(HIT, frame));
    if (!estimated) {
      PointNormals.restoreUnlit(batch);
    }
  }

  /** Returns the planes of the colour map times the vertex colour where the model is evaluated. */
  private int withVertexColor(int colorMap, Instance instance, Shading shading, int corner) {
    int atA = SurfaceInteraction.cornerPlane(instance, Mesh.Attribute.COLOR);
    if (atA < 0) {
      return colorMap;
    }
    switch (shading) {
      case GOURAUD -> batch.copy(EVAL_COLOR, atA + corner * CORNER);
      case FLAT -> {
        for (int channel = 0; channel < VECTOR; channel += PLANE) {
          SurfaceKernels.of(batch.kernels).average(batch, EVAL_COLOR + channel, atA + channel);
        }
      }
      case PHONG, QUADRATIC, UNLIT ->
          SurfaceKernels.of(batch.kernels).interpolateVector(batch, EVAL_COLOR, atA);
    }
    if (colorMap != ONE) {
      batch.multiplyColors(EVAL_COLOR, EVAL_COLOR, colorMap);
    }
    return EVAL_COLOR;
  }

  /** Returns the planes of V. */
  private int viewFrom(int position, FrameContext frame) {
    View view = frame.view();
    if (fromCamera && frame.scene().distantViewer()) {
      batch.fill(EVAL_VIEW, view.pose().forward().times(-1));
    } else if (position == HIT || !fromCamera || view.parallel()) {
      return VIEW;
    } else {
      SurfaceKernels.of(batch.kernels).subtract(batch, EVAL_VIEW, ORIGIN, position);
      PlaneKernels.of(batch.kernels).normalize(batch, EVAL_VIEW, EVAL_VIEW, ONE);
    }
    return EVAL_VIEW;
  }

  private void addCorner(int corner) {
    if (corner == 0) {
      batch.copy(RESULT, ZERO);
    }
    batch.addWeighted(RESULT, EVAL_RESULT, BARYCENTRICS + corner * PLANE);
  }
}
