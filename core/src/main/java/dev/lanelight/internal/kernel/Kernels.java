package dev.lanelight.internal.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A back end: the vector twins that run in place of scalar kernels. Each kernel interface looks
 * itself up here with its {@code of} method, so this package depends on no stage. Immutable.
 *
 * <p>Twins do the same IEEE additions, multiplications, divisions and square roots in the same
 * order, so they agree in every bit and may be mixed freely. They may differ in what they leave in
 * padding.
 */
@SuppressWarnings("EnumOrdinal") // Twins are looked up for each kernel call.
public final class Kernels {
  /** The service through which the simd module offers its kernels. */
  public interface Provider {
    /**
     * Returns the floats in a vector.
     *
     * @throws UnsupportedOperationException with the reason, if the vector kernels cannot run
     */
    int lanes();

    /** Returns the vector implementation of a group's interface. */
    Object vectorTwin(KernelGroup group);
  }

  private static final int GROUPS = KernelGroup.values().length;

  public static final Kernels SCALAR = new Kernels(1, new Object[GROUPS]);

  private final int lanes;
  private final @Nullable Object[] twins;

  private Kernels(int lanes, @Nullable Object[] twins) {
    this.lanes = lanes;
    this.twins = twins;
  }

  /** Returns the back end in which every kernel is a vector twin. */
  public static Kernels vector(Provider provider) {
    int lanes = provider.lanes();
    @Nullable Object[] twins = new Object[GROUPS];
    for (KernelGroup group : KernelGroup.values()) {
      twins[group.ordinal()] = provider.vectorTwin(group);
    }
    return new Kernels(lanes, twins);
  }

  /** Returns the back end that takes only one group's vector twins from this one. */
  public Kernels only(KernelGroup group) {
    @Nullable Object[] kept = new Object[GROUPS];
    kept[group.ordinal()] = twins[group.ordinal()];
    return new Kernels(lanes, kept);
  }

  /** Returns the floats that the vector twins take at once, or 1 if all kernels are scalar. */
  public int lanes() {
    return lanes;
  }

  /** Returns a group's vector twin, or null if the scalar one is to run. */
  public @Nullable Object vectorTwin(KernelGroup group) {
    return twins[group.ordinal()];
  }
}
