package dev.lanelight.internal.film;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.DIFFUSE_LIGHT;
import static dev.lanelight.internal.kernel.Planes.LIGHT_SCALE;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.TRANSMITTANCE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;

import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.light.FloorShadow;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import org.jspecify.annotations.Nullable;

/**
 * Finishes rows of filtered pixels that need more than a background colour: the backdrop, tinted
 * glass, exposure and the tone map. The last two apply to the scene's light, and leave a background
 * colour as it was asked for. A row is worked on in a batch whose shading is done.
 */
final class PostProcessor {
  private static final int SHADOW = LIGHT_SCALE;

  /** The fraction of the background that shows in each channel. */
  private static final int BEHIND = TRANSMITTANCE;

  private final Backdrop backdrop;
  private final float gain;
  private final boolean toneMaps;
  private final boolean encodesShadow;
  private final @Nullable Color background;

  PostProcessor(FrameContext frame, @Nullable FloorShadow floor) {
    backdrop = new Backdrop(frame, floor);
    gain = (float) StrictMath.pow(2, frame.options().exposure());
    toneMaps = frame.options().toneMap() == RenderOptions.ToneMap.NEUTRAL;
    background = frame.options().background();
    encodesShadow =
        background == null
            && !backdrop.showsEnvironment()
            && frame.options().colorSpace() == ColorSpace.SRGB;
  }

  /** Returns whether a frame has any use for this, apart from tinted glass. */
  static boolean isNeeded(RenderOptions options, @Nullable FloorShadow floor) {
    return floor != null
        || options.environmentBackground()
        || options.exposure() != 0
        || options.toneMap() != RenderOptions.ToneMap.NONE;
  }

  /**
   * Takes a row's premultiplied colour in {@code RESULT} and {@code ALPHA} to its final linear one,
   * and writes the picture's float planes.
   *
   * @param tinted whether {@code TRANSMITTANCE} holds the row's {@link Absorption}
   */
  void finishRow(SampleBatch batch, Picture picture, int left, int y, boolean tinted) {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    boolean shadowed = backdrop.findShadow(batch, SHADOW, left, y);
    if (shadowed && encodesShadow) {
      // Viewers blend sRGB values, so the same shade takes less alpha: about 1 - (1 - s)^(1/2.2).
      math.scale(batch, SCRATCH, SHADOW, 0.26f, 0.42f);
      math.multiply(batch, SHADOW, SHADOW, SCRATCH);
    }
    for (int channel = 0; channel < VECTOR; channel += PLANE) {
      if (tinted) {
        math.addProduct(batch, BEHIND + channel, ALPHA, ONE);
      }
      math.scale(batch, BEHIND + channel, tinted ? BEHIND + channel : ALPHA, -1, 1);
      if (shadowed) {
        math.lerp(batch, BEHIND + channel, 0, SHADOW);
      }
    }
    if (backdrop.showsEnvironment()) {
      backdrop.findEnvironment(batch, DIFFUSE_LIGHT, left, y);
      for (int channel = 0; channel < VECTOR; channel += PLANE) {
        math.addProduct(batch, RESULT + channel, BEHIND + channel, DIFFUSE_LIGHT + channel);
      }
      batch.fill(ALPHA, 1);
    }
    if (gain != 1) {
      math.tint(batch, RESULT, RESULT, gain, gain, gain);
    }
    if (picture.hasPlanes()) {
      int copy = SCRATCH + VECTOR;
      System.arraycopy(batch.planes, RESULT, batch.planes, copy, VECTOR + PLANE);
      addBackground(batch, copy, shadowed || tinted);
      for (int component = 0; component < 4; component++) {
        System.arraycopy(
            batch.planes,
            copy + component * PLANE,
            picture.plane(component),
            y * picture.width() + left,
            batch.count);
      }
    }
    if (toneMaps) {
      ResolveKernels.of(batch.kernels)
          .toneMapNeutral(batch.planes, batch.count, RESULT, PLANE, ALPHA);
    }
    addBackground(batch, RESULT, shadowed || tinted);
  }

  /** Returns whether a row without surfaces shows anything but the background colour. */
  boolean showsBackdrop(SampleBatch batch, int left, int y) {
    return backdrop.showsEnvironment() || backdrop.findShadow(batch, SHADOW, left, y);
  }

  /** On a transparent background, whatever dims it becomes black with some alpha. */
  private void addBackground(SampleBatch batch, int color, boolean dimmed) {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    int alpha = color + VECTOR;
    if (backdrop.showsEnvironment()) {
      return;
    }
    if (background != null) {
      batch.tint(SCRATCH, BEHIND, background);
      batch.addWeighted(color, SCRATCH, ONE);
      batch.fill(alpha, 1);
      return;
    }
    if (dimmed) {
      math.dot(batch, alpha, BEHIND, ONE);
      math.scale(batch, alpha, alpha, -1f / 3, 1);
      math.saturate(batch, alpha);
    }
    for (int channel = 0; channel < VECTOR; channel += PLANE) {
      ResolveKernels.of(batch.kernels)
          .unpremultiply(batch.planes, batch.count, color + channel, alpha);
    }
  }
}
