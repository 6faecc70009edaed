package dev.lanelight.model;

/**
 * Where a camera stands, and its axes in the scene: x right, y down and z forward, as in OpenCV and
 * COLMAP. The axes are the rows of the world-to-camera rotation.
 */
public record Extrinsics(Vec3 eye, Vec3 right, Vec3 down, Vec3 forward) {
  /** Admits a rotation that was written with three decimals. */
  private static final double TOLERANCE = 3e-3;

  /** Axes this close to a rotation are kept, so that a camera survives being written and read. */
  private static final double EXACT = 1e-12;

  /** Refuses axes that are no rotation, and removes the error of ones that were rounded. */
  public Extrinsics {
    if (rotationError(right, down, forward) > EXACT) {
      forward = forward.unit();
      right = down.cross(forward).unit();
      down = forward.cross(right);
    }
    Require.finite("the camera's position", eye);
  }

  /** Takes the world-to-camera matrix, as 12 or 16 numbers by rows. */
  public static Extrinsics ofWorldToCamera(double... matrix) {
    checkShape(matrix);
    Vec3 right = new Vec3(matrix[0], matrix[1], matrix[2]);
    Vec3 down = new Vec3(matrix[4], matrix[5], matrix[6]);
    Vec3 forward = new Vec3(matrix[8], matrix[9], matrix[10]);
    // The true inverse, since a rounded rotation's transpose would move a distant camera.
    Vec3 eye =
        down.cross(forward)
            .times(matrix[3])
            .plus(forward.cross(right).times(matrix[7]))
            .plus(right.cross(down).times(matrix[11]))
            .times(-1 / right.dot(down.cross(forward)));
    return new Extrinsics(eye, right, down, forward);
  }

  /** Takes a camera-to-world matrix with x right, y up and z backward, as in NeRF and OpenGL. */
  public static Extrinsics ofCameraToWorld(double... matrix) {
    checkShape(matrix);
    return new Extrinsics(
        column(matrix, 3),
        column(matrix, 0),
        column(matrix, 1).times(-1),
        column(matrix, 2).times(-1));
  }

  /** Returns the 16 numbers that {@link #ofWorldToCamera} takes. */
  public double[] worldToCamera() {
    return new double[] {
      right.x(),
      right.y(),
      right.z(),
      -right.dot(eye),
      down.x(),
      down.y(),
      down.z(),
      -down.dot(eye),
      forward.x(),
      forward.y(),
      forward.z(),
      -forward.dot(eye),
      0,
      0,
      0,
      1
    };
  }

  /** Returns the 16 numbers that {@link #ofCameraToWorld} takes. */
  public double[] cameraToWorld() {
    return new double[] {
      right.x(),
      -down.x(),
      -forward.x(),
      eye.x(),
      right.y(),
      -down.y(),
      -forward.y(),
      eye.y(),
      right.z(),
      -down.z(),
      -forward.z(),
      eye.z(),
      0,
      0,
      0,
      1
    };
  }

  private static Vec3 column(double[] matrix, int column) {
    return new Vec3(matrix[column], matrix[4 + column], matrix[8 + column]);
  }

  private static void checkShape(double[] matrix) {
    if (matrix.length != 12 && matrix.length != 16) {
      throw new IllegalArgumentException(
          "a camera matrix has 12 or 16 numbers, not " + matrix.length);
    }
    for (double value : matrix) {
      Require.finite("each entry of a camera matrix", value);
    }
    if (matrix.length == 16
        && Math.abs(matrix[12])
                + Math.abs(matrix[13])
                + Math.abs(matrix[14])
                + Math.abs(matrix[15] - 1)
            > TOLERANCE) {
      throw new IllegalArgumentException(
          "the camera matrix's last row is not 0,0,0,1; if it is written by columns, transpose it");
    }
  }

  private static double rotationError(Vec3 x, Vec3 y, Vec3 z) {
    double scale =
        Math.max(
            Math.abs(x.length() - 1), Math.max(Math.abs(y.length() - 1), Math.abs(z.length() - 1)));
    double shear = Math.max(Math.abs(x.dot(y)), Math.max(Math.abs(y.dot(z)), Math.abs(z.dot(x))));
    String cause;
    if (!(scale <= TOLERANCE)) {
      cause =
          "it scales, with axes of length "
              + (float) x.length()
              + ", "
              + (float) y.length()
              + " and "
              + (float) z.length()
              + "; leave out any scale and the intrinsics";
    } else if (shear > TOLERANCE) {
      cause = "it shears, since its axes are not at right angles; check the order of the numbers";
    } else if (x.cross(y).dot(z) < 0) {
      cause = "it mirrors, with a determinant of -1; flip two axes or none";
    } else {
      return Math.max(scale, shear);
    }
    throw new IllegalArgumentException("the camera matrix is no rotation: " + cause);
  }
}
