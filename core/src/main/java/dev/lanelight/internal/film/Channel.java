package dev.lanelight.internal.film;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.VECTOR;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.Planes;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.internal.shading.Shader;
import dev.lanelight.model.Shading;

/**
 * A named quantity that a film records. Each layer is one channel, which says what a sample holds
 * and how samples become a pixel. Integrators ask it, and never test the layer themselves.
 */
public enum Channel {
  /** The light that reaches the camera. */
  COLOR(Filter.BOX) {
    @Override
    void evaluate(Shader shader, FrameContext frame) {
      shader.findRadiance(frame);
    }
  },

  /** The distance along the view axis. */
  DEPTH(Filter.NEAREST_DEPTH) {
    @Override
    void evaluate(Shader shader, FrameContext frame) {
      shader.interaction().findDepth(RESULT, frame);
    }
  },

  /** The shading normal, mapped from -1..1 to 0..1. */
  NORMAL(Filter.BOX) {
    @Override
    void evaluate(Shader shader, FrameContext frame) {
      SampleBatch batch = shader.batch();
      for (int axis = 0; axis < VECTOR; axis += PLANE) {
        PlaneKernels.of(batch.kernels)
            .scale(batch, RESULT + axis, Planes.NORMAL + axis, 0.5f, 0.5f);
      }
    }
  },

  /** 1 on every surface. */
  MASK(Filter.BOX) {
    @Override
    void evaluate(Shader shader, FrameContext frame) {
      shader.batch().copy(RESULT, ONE);
    }
  };

  /** How a pixel's samples are combined. */
  enum Filter {
    BOX,
    NEAREST_DEPTH
  }

  /** Data cannot be blended: the nearest surface with at least this opacity counts in full. */
  private static final float MIN_OPACITY = 1f / 255;

  private final Filter filter;

  Channel(Filter filter) {
    this.filter = filter;
  }

  /** Returns the channel that a layer shows. */
  public static Channel of(RenderOptions.Layer layer) {
    return switch (layer) {
      case COLOR -> COLOR;
      case DEPTH -> DEPTH;
      case NORMAL -> NORMAL;
      case MASK -> MASK;
    };
  }

  /**
   * Returns whether it records light. Only such a channel has shadows, reflections, blending, the
   * background colour and the output's colour space; the others hold data of the first surface.
   */
  public boolean isRadiance() {
    return this == COLOR;
  }

  /** Returns whether it shows the vertex normals of a surface that is shaded in some way. */
  public boolean usesVertexNormals(Shading shading) {
    return shading != Shading.FLAT
        && (this == NORMAL || (this == COLOR && shading != Shading.UNLIT));
  }

  /** Writes {@code RESULT} and {@code ALPHA} for the batch that the shader has begun. */
  public void write(Shader shader, FrameContext frame) {
    evaluate(shader, frame);
    if (!isRadiance()) {
      SampleBatch batch = shader.batch();
      PlaneKernels.of(batch.kernels).threshold(batch, ALPHA, MIN_OPACITY);
    }
  }

  Filter filter() {
    return filter;
  }

  /** Writes {@code RESULT}. */
  abstract void evaluate(Shader shader, FrameContext frame);
}
