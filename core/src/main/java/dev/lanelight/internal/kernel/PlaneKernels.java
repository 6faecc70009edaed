package dev.lanelight.internal.kernel;

/** Arithmetic on whole planes of a batch. Arguments of type int name {@link Planes}. */
public interface PlaneKernels {
  PlaneKernels SCALAR = new ScalarPlaneKernels();

  /** Returns the twin that a back end runs. */
  static PlaneKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.PLANE) instanceof PlaneKernels twin ? twin : SCALAR;
  }

  /** The bits of √½, where {@link #log2} splits a float so that its mantissa lies around 1. */
  int SQRT_HALF_BITS = 0x3F3504F3;

  int MANTISSA_BITS = 23;

  /** Stands for the logarithm of zero; unlike infinity, it can be multiplied by 0. */
  float LOG_OF_ZERO = -1e30f;

  /** Powers of two below this count as zero, which keeps slow subnormal numbers out. */
  float MIN_EXPONENT = -40;

  /** to = source · factor + offset. */
  void scale(SampleBatch batch, int to, int source, float factor, float offset);

  /** to = a · b. */
  void multiply(SampleBatch batch, int to, int a, int b);

  /** to += a · b. */
  void addProduct(SampleBatch batch, int to, int a, int b);

  /** Clamps to 0..1; NaN becomes 0. */
  void saturate(SampleBatch batch, int plane);

  /** Gives 1 from the limit up, and 0 below it. */
  void threshold(SampleBatch batch, int plane, float limit);

  /** to = source · a constant, for colours. */
  void tint(SampleBatch batch, int to, int source, float red, float green, float blue);

  /** Interpolates linearly from a plane to a constant, by a plane of t from 0 to 1. */
  void lerp(SampleBatch batch, int plane, float target, int t);

  /** to = a · b, for vectors a and b. */
  void dot(SampleBatch batch, int to, int a, int b);

  /** Scales a vector to a length; a negative one flips it. Zero stays zero. */
  void normalize(SampleBatch batch, int to, int source, int length);

  /** Transforms a point by three rows of four. */
  void transform(SampleBatch batch, int to, int source, float[] rows);

  /** to = log₂ source, by the series of atanh, to within 3e-7 of its size. */
  void log2(SampleBatch batch, int to, int source);

  /** to = 2^(source · factor), by Taylor's series, for exponents below 127. */
  void exp2(SampleBatch batch, int to, int source, float factor);

  /** Raises to a whole power from 1 up, by squaring. Values up to {@code cutoff} give 0. */
  void power(SampleBatch batch, int plane, int exponent, float cutoff);
}
