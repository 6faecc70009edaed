package dev.lanelight.internal.raster;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.geometry.BatchScratch;
import dev.lanelight.internal.geometry.StreamedInstances;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lists the samples of a tile that show streamed primitives, and hands them out part by part. */
public final class StreamedSamples {
  private static final int SAMPLES = Tile.SIZE * Tile.SIZE;

  private final Tile tile;
  private final Rasterizer rasterizer;
  private final BatchScratch scratch = new BatchScratch();
  private final int[] pixelIndices = new int[SAMPLES + 1];
  private final int[] numbers = new int[SAMPLES + 1];

  /** For each sample of a batch, the entry that holds its primitive. */
  private final int[] entries = new int[PLANE];

  private long[] sortKeys = new long[0];
  private int count;
  private int next;
  private boolean severalParts;

  public StreamedSamples(Tile tile, Rasterizer rasterizer) {
    this.tile = tile;
    this.rasterizer = rasterizer;
  }

  /** Asks for the normals of all triangles that were streamed into the tile. */
  public void mark(StreamedInstances streamed, StreamedNormals visible) {
    for (collect(streamed); next < count; ) {
      StreamedInstances.Part part = streamed.partOf(numbers[next]);
      int samples = take(part);
      if (visible.needsNormals(part)) {
        listRuns(part, samples);
        visible.cornersOf(part).mark(scratch);
      }
      next += samples;
    }
  }

  void collect(StreamedInstances streamed) {
    clear();
    for (int y = 0; y < tile.height; y++) {
      collectRow(y * Tile.STRIDE);
    }
    severalParts = streamed.parts().size() > 1 && count > 0 && !allIn(streamed.partOf(numbers[0]));
    if (severalParts) {
      sortByNumber();
    }
  }

  void clear() {
    count = 0;
    next = 0;
  }

  /** Fills a batch's pixel indices and corners, and returns its part, or null at the end. */
  StreamedInstances.@Nullable Part next(
      StreamedInstances streamed, StreamedNormals visible, SampleBatch batch) {
    if (next == count) {
      return null;
    }
    StreamedInstances.Part part = streamed.partOf(numbers[next]);
    int samples = take(part);
    listRuns(part, samples);
    // Reading each run once pays only where triangles cover several samples.
    boolean byRuns = 2 * scratch.batch.count <= samples;
    if (!byRuns) {
      listAll(part, samples);
    }
    visible.cornersOf(part).read(scratch, visible.needsNormals(part), batch.planes);
    for (int plane = 0; byRuns && plane < part.mesh().layout().planes(); plane++) {
      expandRuns(batch.planes, plane * PLANE, samples);
    }
    for (int i = 0; batch.wantsPrimitives && i < samples; i++) {
      batch.primitives[i] = numbers[next + i] - (int) part.base();
    }
    System.arraycopy(pixelIndices, next, batch.pixelIndices, 0, samples);
    batch.count = samples;
    next += samples;
    return part;
  }

  private void collectRow(int row) {
    int[] triangles = tile.triangles;
    int[] streamed = rasterizer.streamedNumbers();
    int end = count;
    for (int pixelIndex = row; pixelIndex < row + tile.width; pixelIndex++) {
      pixelIndices[end] = pixelIndex;
      numbers[end] = streamed[pixelIndex];
      int difference = triangles[pixelIndex] ^ Tile.STREAMED;
      end += ~(difference | -difference) >>> 31;
    }
    count = end;
  }

  private boolean allIn(StreamedInstances.Part part) {
    for (int i = 0; i < count; i++) {
      if (!isIn(part, numbers[i])) {
        return false;
      }
    }
    return true;
  }

  private static boolean isIn(StreamedInstances.Part part, int number) {
    long primitive = Integer.toUnsignedLong(number) - part.base();
    return primitive >= part.from() && primitive < part.to();
  }

  private void sortByNumber() {
    sortKeys = sortKeys.length == 0 ? new long[SAMPLES] : sortKeys;
    for (int i = 0; i < count; i++) {
      sortKeys[i] = ((long) numbers[i] << Integer.SIZE) | pixelIndices[i];
    }
    Arrays.sort(sortKeys, 0, count);
    for (int i = 0; i < count; i++) {
      numbers[i] = (int) (sortKeys[i] >> Integer.SIZE);
      pixelIndices[i] = (int) sortKeys[i];
    }
  }

  /** Returns how many of the next samples, up to a batch, show a part. */
  private int take(StreamedInstances.Part part) {
    int most = Math.min(SampleBatch.CAPACITY, count - next);
    for (int i = 0; severalParts && i < most; i++) {
      if (!isIn(part, numbers[next + i])) {
        return i;
      }
    }
    return most;
  }

  /** Puts the samples' primitives in the scratch batch, once for each run of equal ones. */
  private void listRuns(StreamedInstances.Part part, int samples) {
    int[] primitives = scratch.batch.primitives;
    int base = (int) part.base();
    int entry = -1;
    int before = ~numbers[next];
    for (int i = 0; i < samples; i++) {
      int number = numbers[next + i];
      int change = number ^ before;
      entry += (change | -change) >>> 31;
      primitives[entry] = number - base;
      entries[i] = entry;
      before = number;
    }
    scratch.batch.count = entry + 1;
  }

  private void listAll(StreamedInstances.Part part, int samples) {
    int base = (int) part.base();
    for (int i = 0; i < samples; i++) {
      scratch.batch.primitives[i] = numbers[next + i] - base;
    }
    scratch.batch.count = samples;
  }

  /** Backwards, since no sample's entry lies after it. */
  private void expandRuns(float[] planes, int plane, int samples) {
    for (int i = samples - 1; i > 0; i--) {
      planes[A + plane + i] = planes[A + plane + entries[i]];
      planes[B + plane + i] = planes[B + plane + entries[i]];
      planes[C + plane + i] = planes[C + plane + entries[i]];
    }
  }
}
