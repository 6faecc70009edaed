package dev.lanelight.job;

import dev.lanelight.RenderOptions;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.report.ExitCode;
import dev.lanelight.job.report.Failure;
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
    Set<Geometry> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    long primitives = 0;
    for (SceneObject object : scene.objects()) {
      if (object.geometry() instanceof Mesh mesh && seen.add(mesh)) {
        primitives += mesh.primitiveCount();
      }
    }
    long pixels = (long) options.width() * options.height();
    boolean traced = options.method() == RenderOptions.Method.RAYTRACE;
    return primitives * (traced ? PER_TRACED_TRIANGLE : PER_TRIANGLE)
        + pixels * (options.floats() ? PER_FLOAT_PIXEL : PER_PIXEL);
  }

  /** Says what to give the JVM: the estimate, but always well above what proved too little. */
  public static Failure failure(@Nullable String file, long estimate) {
    long had = Runtime.getRuntime().maxMemory();
    long megabytes = Math.ceilDiv(Math.max(BASE + estimate, had + had / 2), 100 * MEGABYTE) * 100;
    String message =
        (file == null ? "" : file + ": ")
            + "out of memory: this needs about "
            + megabytes
            + " MB and Java may use "
            + had / MEGABYTE
            + " MB; run it with LANELIGHT_OPTS=-Xmx"
            + megabytes
            + "m on a machine that has as much";
    return new Failure(file, ExitCode.FAILED, message, null);
  }
}
