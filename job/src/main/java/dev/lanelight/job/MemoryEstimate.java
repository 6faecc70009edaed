package dev.lanelight.job;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.load.MeshQueries;
import dev.lanelight.internal.schedule.MemoryLimitError;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.report.ExitCode;
import dev.lanelight.job.report.Failure;
import dev.lanelight.job.report.TextFormat;
import dev.lanelight.model.Geometry;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Estimates of the heap that a job needs, for the message when it runs out. */
public final class MemoryEstimate {
  private static final long MEGABYTE = 1 << 20;
  private static final long BASE = 200 * MEGABYTE;
  private static final int PER_TRIANGLE = 64;
  private static final int PER_TRACED_TRIANGLE = PER_TRIANGLE + 48;
  private static final int PER_STREAMED_TRIANGLE = 1;
  private static final int PER_OBJECT = 2400;
  private static final int MIN_PER_OBJECT = 1000;
  private static final long MAX_OBJECTS = 1_000_000;
  private static final int PER_PIXEL = 12;
  private static final int PER_FLOAT_PIXEL = 28;

  /** Binary PLY, the densest of the formats, so that the guess errs on the safe side. */
  private static final int FILE_BYTES_PER_TRIANGLE = 19;

  private static final int GZIP_RATIO = 3;

  private MemoryEstimate() {}

  /** Guesses from the size of a file, or the count of a generated scene, before it is read. */
  public static long of(Input input) {
    String file = input.file().toLowerCase(Locale.ROOT);
    if (input.source() != null) {
      long bytes = input.bytes() * (file.endsWith(".gz") ? GZIP_RATIO : 1);
      return bytes / FILE_BYTES_PER_TRIANGLE * PER_TRIANGLE;
    }
    String count = file.substring(file.lastIndexOf(':') + 1);
    if (!count.matches("\\d+(\\.\\d+)?[km]?")) {
      return 0;
    }
    return (long) (Double.parseDouble(count.replace("k", "e3").replace("m", "e6")) * PER_TRIANGLE);
  }

  public static long of(Scene scene, RenderOptions options) {
    boolean traced = options.method() != RenderOptions.Method.RASTER;
    Set<Geometry> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    long bytes = (long) scene.objects().size() * PER_OBJECT;
    for (SceneObject object : scene.objects()) {
      if (object.geometry() instanceof Mesh mesh && seen.add(mesh)) {
        int rastered = MeshQueries.isInPlace(mesh) ? PER_STREAMED_TRIANGLE : PER_TRIANGLE;
        bytes += MeshQueries.primitiveCount(mesh) * (traced ? PER_TRACED_TRIANGLE : rastered);
      }
    }
    long pixels = (long) options.width() * options.height();
    return bytes + pixels * (options.floats() ? PER_FLOAT_PIXEL : PER_PIXEL);
  }

  /**
   * Refuses a scene of more objects than the heap can hold. So many small allocations would keep
   * the collector busy for minutes before they failed.
   */
  static void requireRoomForObjects(Scene scene) {
    long objects = scene.objects().size();
    if (objects * MIN_PER_OBJECT > Runtime.getRuntime().maxMemory()) {
      throw new MemoryLimitError(
          "a scene of " + TextFormat.count(objects, "object"), BASE + objects * PER_OBJECT);
    }
  }

  /**
   * Says what heap to give the JVM, after it has run out.
   *
   * @param estimate 0 if there is none
   */
  public static Failure failure(@Nullable String file, Throwable thrown, long estimate) {
    long had = Runtime.getRuntime().maxMemory();
    MemoryLimitError limit = Failure.memoryLimit(thrown).orElse(null);
    String problem;
    long advised;
    if (limit != null) {
      advised = roundedMegabytes(limit.neededBytes());
      problem = String.valueOf(limit.getMessage());
    } else if (estimate > had / 2) {
      advised = roundedMegabytes(Math.max(BASE + estimate, had + had / 2));
      problem =
          "out of memory: this needs about "
              + advised
              + " MB and Java may use "
              + had / MEGABYTE
              + " MB";
    } else {
      // The estimate has missed something, such as the objects that a small scene file repeats.
      advised = roundedMegabytes(Math.max(BASE + MAX_OBJECTS * PER_OBJECT, 2 * had));
      problem =
          "out of memory: this needs more than the " + had / MEGABYTE + " MB that Java may use";
    }
    String advice =
        "; run it with LANELIGHT_OPTS=-Xmx" + advised + "m on a machine that has as much";
    return new Failure(
        file, ExitCode.FAILED, (file == null ? "" : file + ": ") + problem + advice, null);
  }

  private static long roundedMegabytes(long bytes) {
    return Math.ceilDiv(bytes, 100 * MEGABYTE) * 100;
  }
}
