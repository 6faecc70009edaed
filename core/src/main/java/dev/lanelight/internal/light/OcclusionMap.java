package dev.lanelight.internal.light;

import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.internal.kernel.Planes.ZERO;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.camera.Pose;
import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.model.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Ambient occlusion at what a camera sees, from the horizons in its depths.
 *
 * <p>Each texel looks along four directions, which differ over a square of 4×4 texels; a blur of
 * that size then joins them. Nothing is random, so frames do not flicker. Occluders fade with their
 * true distance, and the blur and the lookup keep to one surface, so silhouettes have no halos.
 */
public final class OcclusionMap {
  /** A larger picture has one texel for a square of pixels. */
  private static final double MAX_TEXELS = 640_000;

  /**
   * Occluders count up to the lesser of these fractions of the subject's radius and the picture.
   */
  private static final double WORLD_REACH = 0.5;

  private static final double SCREEN_REACH = 0.16;

  private static final int DIRECTIONS = 4;
  private static final int STEPS = 7;
  private static final int TAPS = DIRECTIONS * STEPS;
  private static final int PATTERNS = DepthGrid.PHASES * DepthGrid.PHASES;

  /** Makes up for the fading, and for the occluders that the camera cannot see. */
  private static final float STRENGTH = 2.2f;

  /** Bayer's matrix, in which neighbours differ most. */
  private static final int[] TURNS = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

  /** With the texel itself, a box four texels wide. */
  private static final int[] BLUR_STEPS = {-2, -1, 1, 2};

  private static final float[] BLUR_WEIGHTS = {0.5f, 1, 1, 0.5f};

  /** The blur keeps to depths that differ by less than this many texels' widths. */
  private static final float SAME_SURFACE = 12;

  /** A point whose texels weigh less than this is on a surface that the map does not hold. */
  private static final float MIN_WEIGHT = 2e-3f;

  /** The steps that follow the depths, in order. Each must finish on all rows before the next. */
  public enum Pass {
    SMOOTH_ACROSS,
    SMOOTH_DOWN,
    HORIZONS,
    BLUR_ACROSS,
    BLUR_DOWN,
    PACK
  }

  private DepthGrid grid = new DepthGrid(0, 0, 0, 0, 0, 0, 0, 1);
  private float[] depths = new float[0];
  private float[] occlusion = new float[0];
  private float[] blurred = new float[0];

  /** Whether each block of each row holds anything. */
  private boolean[] covered = new boolean[0];

  /** Takes render space to right, down and forward from the eye, in units of the world reach. */
  private final float[] rows = new float[12];

  private final int[] tapX = new int[PATTERNS * TAPS];
  private final int[] tapY = new int[PATTERNS * TAPS];
  private final int[][] acrossOffsets = new int[DepthGrid.PHASES][BLUR_STEPS.length];
  private final int[] downOffsets = new int[BLUR_STEPS.length];
  private final float[] normalRows = new float[12];
  private @Nullable CloudSurface cloud;
  private float reach;
  private boolean parallel;

  /** The depths at the near plane and, in a parallel view, at reversed depth 0. */
  private float near;

  private float far;

  /** Returns the pixels along one side of a texel. */
  public static int pixelsPerTexel(RenderOptions options) {
    return (int) Math.ceil(Math.sqrt((double) options.width() * options.height() / MAX_TEXELS));
  }

  /**
   * Starts an empty map of a view, for a subject of this radius.
   *
   * @param pointWidth for a point cloud, about how many texels wide its points are; otherwise 0
   */
  public void begin(View view, double radius, double pointWidth) {
    double unit = WORLD_REACH * radius;
    reach = (float) Math.max(4, SCREEN_REACH * Math.min(view.width(), view.height()));
    int margin = DepthGrid.PHASES * Math.ceilDiv((int) reach + 2, DepthGrid.PHASES);
    parallel = view.parallel();
    near = (float) (view.near() / unit);
    far = (float) (view.far() / unit);
    grid =
        new DepthGrid(
            view.width(),
            view.height(),
            margin,
            parallel ? 0 : (float) view.step(),
            parallel ? (float) (view.step() / unit) : 0,
            (float) view.axisX() + margin,
            (float) view.axisY() + margin,
            (float) Math.clamp(pointWidth, 1, reach));
    if (depths.length != grid.length()) {
      depths = new float[grid.length()];
      occlusion = new float[grid.length()];
      blurred = new float[grid.length()];
    }
    Arrays.fill(depths, DepthGrid.EMPTY);
    cloud = pointWidth > 0 ? new CloudSurface(grid) : null;
    if (cloud != null) {
      Arrays.fill(blurred, DepthGrid.EMPTY);
    }
    covered = new boolean[blocksAcross() * grid.height()];
    Pose pose = view.pose();
    List<Vec3> axes = List.of(pose.right(), pose.up().times(-1), pose.forward());
    for (int row = 0; row < 3; row++) {
      Vec3 axis = axes.get(row).times(1 / unit);
      rows[4 * row] = (float) axis.x();
      rows[4 * row + 1] = (float) axis.y();
      rows[4 * row + 2] = (float) axis.z();
      rows[4 * row + 3] = (float) -axis.dot(pose.eye());
      normalRows[row] = (float) axes.get(row).x();
      normalRows[4 + row] = (float) axes.get(row).y();
      normalRows[8 + row] = (float) axes.get(row).z();
    }
    layOutTaps();
  }

  /** Takes the depths of one tile of the view. */
  public void store(Tile tile) {
    for (int y = 0; y < tile.height; y++) {
      for (int phase = 0; phase < DepthGrid.PHASES; phase++) {
        storePhase(tile, y, phase);
      }
    }
  }

  /** Returns the passes that this map needs. */
  public List<Pass> passes() {
    List<Pass> all = List.of(Pass.values());
    return cloud == null ? all.subList(all.indexOf(Pass.HORIZONS), all.size()) : all;
  }

  /** Runs a pass on one row of the view. */
  public void run(Pass pass, int y, DepthRun run, Kernels backend) {
    OcclusionKernels kernels = OcclusionKernels.of(backend);
    run.depths = depths;
    run.widthPerDepth = grid.widthPerDepth();
    run.widthAtEye = grid.widthAtEye();
    run.reach = reach;
    run.y = y + grid.margin() - grid.axisY();
    int blocks = blocksAcross();
    for (int block = 0; block < blocks; ) {
      int first = block;
      while (block < blocks
          && covered[y * blocks + block]
          && (block - first) * SampleBatch.MAX_LANES < DepthRun.CAPACITY) {
        block++;
      }
      run.count = (block - first) * SampleBatch.MAX_LANES;
      for (int phase = 0; run.count > 0 && phase < DepthGrid.PHASES; phase++) {
        run.start = grid.index(first * DepthGrid.BLOCK + phase, y);
        run.x = first * DepthGrid.BLOCK + phase + grid.margin() - grid.axisX();
        switch (pass) {
          case SMOOTH_ACROSS ->
              Objects.requireNonNull(cloud).smooth(run, blurred, depths, phase, true, kernels);
          case SMOOTH_DOWN ->
              Objects.requireNonNull(cloud).smooth(run, depths, blurred, phase, false, kernels);
          case HORIZONS -> findHorizons(run, phase, y, kernels);
          case BLUR_ACROSS ->
              kernels.blurSurface(
                  run, blurred, occlusion, acrossOffsets[phase], BLUR_WEIGHTS, SAME_SURFACE);
          case BLUR_DOWN ->
              kernels.blurSurface(run, occlusion, blurred, downOffsets, BLUR_WEIGHTS, SAME_SURFACE);
          case PACK -> kernels.packOcclusion(run, depths, occlusion);
        }
      }
      block = Math.max(block, first + 1);
    }
  }

  /** Writes {@code UNOCCLUDED} at each {@code HIT}. It is 1 on what the camera does not see. */
  public void findUnoccluded(SampleBatch batch) {
    OcclusionKernels kernels = OcclusionKernels.of(batch.kernels);
    int point = SCRATCH;
    int sums = SCRATCH + VECTOR;
    PlaneKernels.of(batch.kernels).transform(batch, point, HIT, rows);
    kernels.gridTaps(batch, point, grid);
    batch.copy(sums, ZERO);
    kernels.addOcclusionRow(batch, sums, point, grid, depths, 0, 1, -1);
    kernels.addOcclusionRow(batch, sums, point, grid, depths, grid.stride(), 0, 1);
    kernels.finishOcclusion(batch, sums, MIN_WEIGHT);
  }

  /** Returns whether the map is of a point cloud, and so has {@link #findNormals}. */
  public boolean hasNormals() {
    return cloud != null;
  }

  /** Writes to {@code NORMAL} that of the cloud's surface at each {@code HIT}. */
  public void findNormals(SampleBatch batch) {
    PlaneKernels.of(batch.kernels).transform(batch, SCRATCH, HIT, rows);
    OcclusionKernels.of(batch.kernels).gridTaps(batch, SCRATCH, grid);
    Objects.requireNonNull(cloud).findNormals(batch, NORMAL, SCRATCH + Z, depths);
    PlaneKernels.of(batch.kernels).transform(batch, NORMAL, NORMAL, normalRows);
  }

  private int blocksAcross() {
    return Math.ceilDiv(grid.width(), DepthGrid.BLOCK);
  }

  private void storePhase(Tile tile, int y, int phase) {
    int to = grid.index(tile.left + phase, tile.top + y);
    int firstBlock = (tile.top + y) * blocksAcross() + tile.left / DepthGrid.BLOCK;
    for (int x = phase; x < tile.width; x += DepthGrid.PHASES, to++) {
      float reversed = tile.reversedDepth[y * Tile.STRIDE + x];
      if (reversed > 0) {
        float depth = parallel ? far - reversed * (far - near) : near / reversed;
        depths[to] = depth < DepthGrid.EMPTY ? depth : DepthGrid.EMPTY;
        covered[firstBlock + x / DepthGrid.BLOCK] = true;
      }
    }
  }

  private void findHorizons(DepthRun run, int phase, int y, OcclusionKernels kernels) {
    kernels.depthNormals(run, grid.offset(phase, -1, 0), grid.offset(phase, 1, 0), grid.stride());
    if (cloud != null) {
      cloud.storeNormals(run);
    }
    Arrays.fill(occlusion, run.start, run.start + run.count, 0);
    int tap = (y % DepthGrid.PHASES * DepthGrid.PHASES + phase) * TAPS;
    for (int direction = 0; direction < DIRECTIONS; direction++) {
      for (int step = 0; step < STEPS; step++, tap++) {
        kernels.raiseHorizons(run, grid.offset(phase, tapX[tap], tapY[tap]), tapX[tap], tapY[tap]);
      }
      kernels.addHorizons(run, occlusion, STRENGTH / DIRECTIONS);
    }
  }

  /** Steps grow by a constant factor, so small creases and large hollows are sampled alike. */
  private void layOutTaps() {
    for (int tap = 0; tap < tapX.length; tap++) {
      int turn = TURNS[tap / TAPS];
      int direction = tap / STEPS % DIRECTIONS;
      double angle = 2 * Math.PI * (direction + (turn + 0.5) / PATTERNS) / DIRECTIONS;
      double stagger = ((7 * turn + 4 * direction) % PATTERNS + 0.5) / PATTERNS;
      double distance = StrictMath.pow(reach, (tap % STEPS + stagger) / STEPS);
      tapX[tap] = (int) Math.rint(distance * StrictMath.cos(angle));
      tapY[tap] = (int) Math.rint(distance * StrictMath.sin(angle));
    }
    for (int i = 0; i < BLUR_STEPS.length; i++) {
      downOffsets[i] = BLUR_STEPS[i] * grid.stride();
      for (int phase = 0; phase < DepthGrid.PHASES; phase++) {
        acrossOffsets[phase][i] = grid.offset(phase, BLUR_STEPS[i], 0);
      }
    }
  }
}
