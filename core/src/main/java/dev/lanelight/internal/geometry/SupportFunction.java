package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Measures how far geometry reaches in a direction, reading only the groups of vertices whose boxes
 * could matter. The result does not depend on the grouping. Outliers do not count.
 */
public final class SupportFunction {
  /** Coarse steps first find a good bound early; in order, each group might beat the last. */
  private static final int[] STEPS = {512, 16, 1};

  private static final int GROUPS_A_TASK = 256;

  /** More than the placement of an inlier's box can be rounded by, as a fraction of its size. */
  private static final double INLIER_SLACK = 1e-3;

  private final Vec3 center;
  private final Vec3 direction;
  private final Vec3 axis;
  private final double outward;
  private volatile double best = Double.NEGATIVE_INFINITY;

  private SupportFunction(Vec3 center, Vec3 direction, Vec3 axis, double outward) {
    this.center = center;
    this.direction = direction;
    this.axis = axis;
    this.outward = outward;
  }

  /** Returns the function {@code direction · (p - center)}, for a unit direction. */
  public static SupportFunction along(Vec3 center, Vec3 direction) {
    return new SupportFunction(center, direction, Vec3.ZERO, 0);
  }

  /** Returns the same for the solid that geometry sweeps about a unit axis through the centre. */
  public static SupportFunction turning(Vec3 center, Vec3 direction, Vec3 axis) {
    Vec3 along = axis.times(direction.dot(axis));
    return new SupportFunction(center, along, axis, direction.minus(along).length());
  }

  /** Returns the greatest value of each function over all vertices, which are read once at most. */
  public static double[] maxima(
      List<Instance> instances, Workers workers, SupportFunction... functions) {
    @Nullable Search[] searches = new Search[workers.threads()];
    for (Instance instance : instances) {
      BoundedVertexGroups positions = instance.renderMesh().positions();
      for (int step : STEPS) {
        int groups = Math.ceilDiv(positions.groupCount(), step);
        if (step > 1 && groups < 2) {
          continue;
        }
        workers.forEach(
            Math.ceilDiv(groups, GROUPS_A_TASK),
            (worker, task) -> {
              Search search = searches[worker] == null ? new Search(functions) : searches[worker];
              searches[worker] = search;
              search.begin(instance);
              int end = Math.min(groups, (task + 1) * GROUPS_A_TASK);
              for (int group = task * GROUPS_A_TASK; group < end; group++) {
                search.visitGroup(positions, group * step);
              }
            });
      }
    }
    double[] maxima = new double[functions.length];
    for (int i = 0; i < maxima.length; i++) {
      maxima[i] = functions[i].best == Double.NEGATIVE_INFINITY ? 0 : functions[i].best;
    }
    return maxima;
  }

  private synchronized void raise(double value) {
    best = Math.max(best, value);
  }

  /** Evaluates the function at a point that has the transform {@code m} to render space. */
  private double at(double[] m, double px, double py, double pz) {
    double x = m[0] * px + m[1] * py + m[2] * pz + m[3] - center.x();
    double y = m[4] * px + m[5] * py + m[6] * pz + m[7] - center.y();
    double z = m[8] * px + m[9] * py + m[10] * pz + m[11] - center.z();
    double straight = x * direction.x() + y * direction.y() + z * direction.z();
    if (outward == 0) {
      return straight;
    }
    double height = x * axis.x() + y * axis.y() + z * axis.z();
    return straight + outward * Math.sqrt(Math.max(0, x * x + y * y + z * z - height * height));
  }

  /** Returns the most that the function gains from a step of 1 along one of the mesh's axes. */
  private double slope(double[] m, int column) {
    Vec3 step = new Vec3(m[column], m[4 + column], m[8 + column]);
    return Math.abs(step.dot(direction)) + (outward + 1e-6) * step.length();
  }

  /** One thread's part of the search. */
  private static final class Search implements BoundedVertexGroups.Visitor {
    private final SupportFunction[] functions;
    private final BatchScratch scratch = new BatchScratch();
    private final double[] box = new double[6];
    private final double[] slopes;
    private final boolean[] open;
    private double[] rows = new double[0];
    private @Nullable Bounds inliers;

    Search(SupportFunction[] functions) {
      this.functions = functions;
      slopes = new double[3 * functions.length];
      open = new boolean[functions.length];
    }

    void begin(Instance instance) {
      rows = instance.rows();
      for (int i = 0; i < slopes.length; i++) {
        slopes[i] = functions[i / 3].slope(rows, i % 3);
      }
      Outliers outliers = instance.outliers();
      inliers = null;
      if (outliers.count() > 0) {
        Vec3 origin = instance.renderMesh().origin();
        Vec3 slack = new Vec3(1, 1, 1).times(INLIER_SLACK * outliers.inliers().radius());
        inliers =
            new Bounds(
                outliers.inliers().min().minus(origin).minus(slack),
                outliers.inliers().max().minus(origin).plus(slack));
      }
    }

    void visitGroup(BoundedVertexGroups positions, int group) {
      if (!positions.box(group, box)) {
        return;
      }
      boolean any = false;
      for (int i = 0; i < functions.length; i++) {
        double reach =
            slopes[3 * i] * box[3] + slopes[3 * i + 1] * box[4] + slopes[3 * i + 2] * box[5];
        open[i] = !(functions[i].at(rows, box[0], box[1], box[2]) + reach <= functions[i].best);
        any |= open[i];
      }
      if (any) {
        positions.read(group, scratch, this);
      }
    }

    @Override
    public void visit(float[] planes, int from, int stride, int count) {
      for (int i = 0; i < functions.length; i++) {
        if (open[i]) {
          scan(functions[i], planes, from, stride, count);
        }
      }
    }

    private void scan(SupportFunction function, float[] planes, int from, int stride, int count) {
      double before = function.best;
      double most = before;
      for (int at = from; at < from + count; at++) {
        double value = function.at(rows, planes[at], planes[at + stride], planes[at + 2 * stride]);
        if (value > most && isInlier(planes[at], planes[at + stride], planes[at + 2 * stride])) {
          most = value;
        }
      }
      if (most > before) {
        function.raise(most);
      }
    }

    private boolean isInlier(double x, double y, double z) {
      Bounds box = inliers;
      return box == null
          || (x >= box.min().x()
              && x <= box.max().x()
              && y >= box.min().y()
              && y <= box.max().y()
              && z >= box.min().z()
              && z <= box.max().z());
    }
  }
}
