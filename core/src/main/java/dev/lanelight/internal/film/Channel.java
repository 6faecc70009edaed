package dev.lanelight.internal.film;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.VECTOR;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.geometry.FileOrder;
import dev.lanelight.internal.geometry.MeshAccess;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.Planes;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.internal.shading.Shader;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Shading;
import java.util.Arrays;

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

  /** The shading normal as it is. */
  UNIT_NORMAL(Filter.BOX) {
    @Override
    void evaluate(Shader shader, FrameContext frame) {
      shader.batch().copy(RESULT, Planes.NORMAL);
    }
  },

  /** 1 on every surface. */
  MASK(Filter.BOX) {
    @Override
    void evaluate(Shader shader, FrameContext frame) {
      shader.batch().copy(RESULT, ONE);
    }
  },

  /** The surface colour. */
  ALBEDO(Filter.BOX) {
    @Override
    void evaluate(Shader shader, FrameContext frame) {
      shader.findAlbedo(RESULT);
    }
  },

  /** The object's place in the scene, from 1. */
  OBJECT(Filter.CENTER_NUMBER) {
    @Override
    void evaluate(Shader shader, FrameContext frame) {
      SampleBatch batch = shader.batch();
      Arrays.fill(batch.upper, 0, batch.count, shader.instance().objectIndex() + 1);
      CenterSamples.writeNumbers(batch, batch.upper);
    }
  },

  /** The primitive's place in its file, from 0. The triangles of an exact shape have none. */
  TRIANGLE(Filter.CENTER_NUMBER) {
    @Override
    void evaluate(Shader shader, FrameContext frame) {
      SampleBatch batch = shader.batch();
      if (shader.instance().object().geometry() instanceof Mesh mesh) {
        System.arraycopy(batch.primitives, 0, batch.upper, 0, batch.count);
        FileOrder order = MeshAccess.fileOrder(mesh);
        if (order != null) {
          order.renumber(batch.upper, batch.count);
        }
      } else {
        Arrays.fill(batch.upper, 0, batch.count, -1);
      }
      CenterSamples.writeNumbers(batch, batch.upper);
    }
  };

  /** How a pixel's samples are combined. */
  enum Filter {
    BOX,
    NEAREST_DEPTH,
    /** An integer, which only the pixel's centre can give. */
    CENTER_NUMBER
  }

  /** Data cannot be blended: the nearest surface with at least this opacity counts in full. */
  private static final float MIN_OPACITY = 1f / 255;

  private final Filter filter;

  Channel(Filter filter) {
    this.filter = filter;
  }

  /** Returns the channel that a picture shows. */
  public static Channel of(RenderOptions options) {
    return switch (options.layer()) {
      case COLOR -> COLOR;
      case DEPTH -> DEPTH;
      case NORMAL -> options.raw() ? UNIT_NORMAL : NORMAL;
      case MASK -> MASK;
      case ALBEDO -> ALBEDO;
      case OBJECT -> OBJECT;
      case TRIANGLE -> TRIANGLE;
    };
  }

  /** Returns whether a picture has one sample, at the centre of each pixel, and no floor. */
  public static boolean isCentered(RenderOptions options) {
    Channel channel = of(options);
    return channel.filter == Filter.CENTER_NUMBER || (options.raw() && !channel.isColor());
  }

  /** Returns whether it is encoded in the output's colour space. */
  boolean isColor() {
    return this == COLOR || this == ALBEDO;
  }

  /** Returns the number of a pixel that shows nothing. */
  int noNumber() {
    return this == TRIANGLE ? -1 : 0;
  }

  /**
   * Returns whether it records light. Only such a channel has shadows, reflections, blending and
   * the background colour; the others hold data of the first surface.
   */
  public boolean isRadiance() {
    return this == COLOR;
  }

  /** Returns whether it shows the vertex normals of a surface that is shaded in some way. */
  public boolean usesVertexNormals(Shading shading) {
    return shading != Shading.FLAT
        && (this == NORMAL || this == UNIT_NORMAL || (this == COLOR && shading != Shading.UNLIT));
  }

  /** Writes {@code RESULT} and {@code ALPHA} for the batch that the shader has begun. */
  void write(Shader shader, FrameContext frame) {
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
