package dev.lanelight.internal.light;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Environment;
import dev.lanelight.model.Light;
import dev.lanelight.model.Vec3;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A panorama convolved with the cosine lobe and with GGX lobes of rising roughness. A map is made
 * when it is first read, so a scene pays only for the roughness that it has. Thread-safe.
 */
public final class PrefilteredEnvironment {
  /** Level 0 is the panorama itself, and level n above that is for a roughness of (n + 1)/STEPS. */
  public static final int STEPS = 10;

  /** The cells across each level from 1 up. */
  private static final int[] CELLS = {128, 96, 64, 48, 32, 32, 32, 32, 32};

  /** Enough for the edge of the light from a sun. */
  private static final int DIFFUSE_CELLS = 128;

  private static final int MAX_CELLS = 4096;

  /** Texels within this many of a sun are averaged over their area. */
  private static final int SUN_TEXELS = 12;

  /** Puts the mean radiance where texels hold a million times more, and a thousand times less. */
  private static final float MEANS_A_UNIT = 2048;

  /** Renderers share the maps, which last for as long as their panorama. */
  private static final Map<Environment, PrefilteredEnvironment> CACHE = new WeakHashMap<>();

  private final LatLongImage image;
  private final boolean isSoft;
  private final RadianceTree tree;
  private final float scale;
  private volatile @Nullable EnvironmentDistribution distribution;
  private final OctahedralMap diffuse;
  private final @Nullable OctahedralMap[] levels = new OctahedralMap[STEPS];

  /** An image that {@code isSoft} has no small bright lights, so half the resolution serves. */
  private PrefilteredEnvironment(LatLongImage image, boolean isSoft) {
    this.isSoft = isSoft;
    this.image = image;
    tree = new RadianceTree(image, isSoft ? 4 : 5);
    scale = Math.max(tree.meanRadiance(), 1e-20f) * MEANS_A_UNIT;
    diffuse = new OctahedralMap(isSoft ? DIFFUSE_CELLS / 4 : DIFFUSE_CELLS, scale, tree::diffuse);
  }

  /** Returns the maps of a panorama, or else of the studio. */
  static PrefilteredEnvironment of(Environment environment) {
    synchronized (CACHE) {
      return CACHE.computeIfAbsent(
          environment instanceof Environment.Panorama ? environment : Environment.STUDIO,
          key ->
              key instanceof Environment.Panorama panorama
                  ? new PrefilteredEnvironment(
                      new LatLongImage(panorama.width(), panorama.height(), panorama.rgb()), false)
                  : new PrefilteredEnvironment(StudioImage.generate(), true));
    }
  }

  OctahedralMap diffuse() {
    return diffuse;
  }

  /** Read without a lock: a map's fields are final, or safe at their defaults. */
  OctahedralMap level(int level) {
    OctahedralMap map = levels[level];
    return map != null ? map : newLevel(level);
  }

  /** Returns the density by which level 0 is sampled. The lock is not held while threads help. */
  EnvironmentDistribution distribution(Workers workers) {
    EnvironmentDistribution found = distribution;
    if (found == null) {
      level(0).fill(workers);
      found = new EnvironmentDistribution(level(0));
      distribution = found;
    }
    return found;
  }

  Light.@Nullable Sun keyLight() {
    return tree.keyLight();
  }

  /** Returns the image itself, which is sharp about its sun. */
  private OctahedralMap.Source panorama() {
    Light.Sun sun = isSoft ? null : keyLight();
    Vec3 axis = sun == null ? Vec3.ZERO : sun.direction().unit();
    double minCosine = StrictMath.cos(Math.min(1, SUN_TEXELS * 2 * Math.PI / image.width));
    return new OctahedralMap.Source() {
      @Override
      public void colorAt(float x, float y, float z, float[] rgb) {
        image.colorAt(x, y, z, rgb);
      }

      @Override
      public boolean isSharpAt(float x, float y, float z) {
        return x * axis.x() + y * axis.y() + z * axis.z() > minCosine;
      }
    };
  }

  private synchronized OctahedralMap newLevel(int level) {
    OctahedralMap map = levels[level];
    if (map == null) {
      float roughness = (level + 1f) / STEPS;
      map =
          level == 0
              ? new OctahedralMap(Math.clamp(image.width, 64, MAX_CELLS), scale, panorama())
              : new OctahedralMap(
                  CELLS[level - 1] / (isSoft ? 2 : 1), scale, tree.specular(roughness * roughness));
      levels[level] = map;
    }
    return map;
  }
}
