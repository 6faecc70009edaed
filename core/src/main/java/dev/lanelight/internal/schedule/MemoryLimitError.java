package dev.lanelight.internal.schedule;

/** Work was refused before it began, because the heap could never hold it. */
public final class MemoryLimitError extends OutOfMemoryError {
  private static final long serialVersionUID = 1;
  private static final long MEGABYTE = 1 << 20;

  private final long neededBytes;

  /** Takes what needs the memory, such as "ray tracing 5 triangles". */
  public MemoryLimitError(String work, long neededBytes) {
    super(
        "not enough memory: "
            + work
            + " needs about "
            + Math.ceilDiv(neededBytes, MEGABYTE)
            + " MB and Java may use "
            + Runtime.getRuntime().maxMemory() / MEGABYTE
            + " MB");
    this.neededBytes = neededBytes;
  }

  public long neededBytes() {
    return neededBytes;
  }
}
