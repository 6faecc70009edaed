package dev.lanelight.internal.camera;

import dev.lanelight.model.Vec3;

/**
 * A projection of render space onto a grid of samples, for a camera or a light.
 *
 * <p>A point projects to (X, Y, Z, W). X/W and Y/W are samples right of and below the view axis.
 * Z/W is its <em>reversed depth</em>: 1 at the near plane and falling towards 0. In perspective
 * that is near/depth, which suits floats so well that no far plane is needed.
 *
 * @param width samples across
 * @param height samples down
 * @param step the distance between the samples of a row; in perspective, at depth 1
 * @param stepY the same down a column, which differs if pixels are not square
 * @param axisX where the view axis meets the grid, with samples at whole numbers
 * @param axisY likewise
 * @param near the depth in front of which nothing is drawn
 * @param far for a parallel view, the depth at which reversed depth is 0
 */
public record View(
    Pose pose,
    boolean parallel,
    int width,
    int height,
    double step,
    double stepY,
    double axisX,
    double axisY,
    double near,
    double far) {
  /** Makes a view with square pixels. */
  public View(
      Pose pose,
      boolean parallel,
      int width,
      int height,
      double step,
      double axisX,
      double axisY,
      double near,
      double far) {
    this(pose, parallel, width, height, step, step, axisX, axisY, near, far);
  }

  /** Returns the rows X, Y, Z and W, of four numbers each. */
  public double[] rows() {
    double[] rows = new double[16];
    setRow(rows, 0, pose.right().times(1 / step));
    setRow(rows, 4, pose.up().times(-1 / stepY));
    if (parallel) {
      setRow(rows, 8, pose.forward().times(-1 / (far - near)));
      rows[11] += far / (far - near);
      rows[15] = 1;
    } else {
      rows[11] = near;
      setRow(rows, 12, pose.forward());
    }
    return rows;
  }

  /** Returns the view whose square pixels are each as wide as {@code factor} of this one's. */
  public View coarser(int factor) {
    double factorY = factor * (step / stepY);
    return new View(
        pose,
        parallel,
        Math.ceilDiv(width, factor),
        (int) Math.ceil(height / factorY),
        step * factor,
        (axisX + 0.5) / factor - 0.5,
        (axisY + 0.5) / factorY - 0.5,
        near,
        far);
  }

  /** Returns the least W of a point that is drawn. */
  public double minW() {
    return parallel ? 1 : near;
  }

  /**
   * Returns the rows that take (x, y, 0) in a tile with this corner to what varies between the
   * samples' rays: the origin in a parallel view, and otherwise the direction towards the eye.
   */
  public void rayRows(int left, int top, float[] rows) {
    double sign = parallel ? step : -step;
    double x = (left - axisX) * sign;
    double signY = parallel ? stepY : -stepY;
    double y = (axisY - top) * signY;
    Vec3 r = pose.right();
    Vec3 u = pose.up();
    Vec3 f = pose.forward();
    Vec3 eye = pose.eye();
    setRayRow(
        rows,
        0,
        r.x() * sign,
        -u.x() * signY,
        r.x() * x + u.x() * y + (parallel ? eye.x() + f.x() * near : -f.x()));
    setRayRow(
        rows,
        4,
        r.y() * sign,
        -u.y() * signY,
        r.y() * x + u.y() * y + (parallel ? eye.y() + f.y() * near : -f.y()));
    setRayRow(
        rows,
        8,
        r.z() * sign,
        -u.z() * signY,
        r.z() * x + u.z() * y + (parallel ? eye.z() + f.z() * near : -f.z()));
  }

  private static void setRayRow(float[] rows, int at, double perX, double perY, double atCorner) {
    rows[at] = (float) perX;
    rows[at + 1] = (float) perY;
    rows[at + 3] = (float) atCorner;
  }

  private void setRow(double[] rows, int at, Vec3 axis) {
    rows[at] = axis.x();
    rows[at + 1] = axis.y();
    rows[at + 2] = axis.z();
    rows[at + 3] = -axis.dot(pose.eye());
  }
}
