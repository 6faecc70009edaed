package dev.lanelight.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanelight.job.report.ExitCode;
import dev.lanelight.job.report.Failure;
import dev.lanelight.job.report.JsonObject;
import java.io.IOException;

/**
 * Everything that a command says, and the exit code that follows from it. Results go to standard
 * output; messages go to standard error, above a status line if there is one.
 */
public final class Reporter {
  private final Terminal terminal;
  private final boolean json;
  private final boolean quiet;
  private ExitCode exit = ExitCode.DONE;
  private String status = "";
  private boolean outputLost;

  public Reporter(Terminal terminal, boolean json, boolean quiet) {
    this.terminal = terminal;
    this.json = json;
    this.quiet = quiet;
  }

  /** Returns whether results are wanted as JSON. */
  public boolean wantsJson() {
    return json;
  }

  /** Prints a result, for a program or for a person. */
  public void result(JsonObject object, String text) {
    if (json) {
      out(object.toString());
    } else if (!quiet) {
      out(text);
    }
  }

  /** Prints a result that a person needs only as a remark, since a file is the real result. */
  public void done(JsonObject object, String remark) {
    if (json) {
      out(object.toString());
    } else {
      note(remark);
    }
  }

  /** Prints a remark, unless told to be quiet. */
  public void note(String text) {
    if (!quiet) {
      err(text);
    }
  }

  public void warning(String text) {
    note("lanelight: warning: " + oneLine(text));
  }

  /** Prints text that was asked for, even when quiet, and keeps it off standard output. */
  public synchronized void err(String text) {
    String shown = status;
    status("");
    terminal.err().println(text);
    status(shown);
  }

  public void failure(Failure failure) {
    raise(failure.exit());
    err("lanelight: " + oneLine(failure.message()));
    Throwable defect = failure.defect();
    if (defect != null) {
      defect.printStackTrace(terminal.err());
    }
    if (json) {
      out(JsonObject.about(failure.file()).put("error", failure.message()).toString());
    }
  }

  /** Makes the exit code at least this bad. */
  public void raise(ExitCode atLeast) {
    if (atLeast.code() > exit.code()) {
      exit = atLeast;
    }
  }

  public int exitCode() {
    return exit.code();
  }

  boolean showsStatus() {
    return terminal.errIsScreen() && !quiet;
  }

  /** Replaces the last line of the screen; an empty text clears it. */
  synchronized void status(String text) {
    if (!text.equals(status)) {
      String padding = " ".repeat(Math.max(0, status.length() - text.length()));
      terminal.err().print("\r" + text + padding + (text.isEmpty() ? "\r" : ""));
      terminal.err().flush();
      status = text;
    }
  }

  private synchronized void out(String text) {
    String shown = status;
    status("");
    try {
      terminal.out().write((text + System.lineSeparator()).getBytes(UTF_8));
      terminal.out().flush();
    } catch (IOException e) {
      // A reader such as head may leave early; anything else loses results.
      if (!outputLost && !String.valueOf(e.getMessage()).contains("pipe")) {
        err("lanelight: standard output: cannot write: " + e.getMessage());
        raise(ExitCode.FAILED);
      }
      outputLost = true;
    }
    status(shown);
  }

  /** File names and file contents may hold line breaks and terminal escapes. */
  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cntrl}+", " ");
  }
}
