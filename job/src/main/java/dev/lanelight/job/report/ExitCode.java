package dev.lanelight.job.report;

/** How a command ends. When inputs end differently, the highest code wins. */
public enum ExitCode {
  DONE(0),
  DIFFERENT(1),
  BAD_INPUT(2),
  FAILED(3);

  private final int code;

  ExitCode(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }
}
