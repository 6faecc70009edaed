package dev.lanelight.cli.terminal;

/** How a command ends. When inputs end differently, the highest code wins. */
public enum Exit {
  DONE(0),
  DIFFERENT(1),
  BAD_INPUT(2),
  FAILED(3);

  private final int code;

  Exit(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }
}
