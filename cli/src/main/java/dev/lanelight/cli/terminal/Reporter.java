package dev.lanelight.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanelight.job.report.ControlCharacters;
import dev.lanelight.job.report.ExitCode;
import dev.lanelight.job.report.Failure;
import dev.lanelight.job.report.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Prints a command's results and messages, with control characters escaped, and keeps its exit
 * code. Results go to standard output; messages go to standard error, above a status line if there
 * is one.
 */
public final class Reporter {
  private final Terminal terminal;
  private final boolean json;
  private final boolean quiet;
  private final Set<String> printedOnce = new HashSet<>();
  private ExitCode exit = ExitCode.DONE;
  private String status = "";
  private String progressBar = "";
  private String readStatus = "";
  private boolean outputLost;
  private @Nullable List<String> warnings;

  public Reporter(Terminal terminal, boolean json, boolean quiet) {
    this.terminal = terminal;
    this.json = json;
    this.quiet = quiet;
  }

  /** Returns whether results are wanted as JSON. */
  public boolean wantsJson() {
    return json;
  }

  /** Prints a result, as JSON or as lines of text. */
  public void result(JsonObject object, List<String> lines) {
    if (json) {
      out(object.toString());
    }
    text(lines);
  }

  /** Prints results as text, unless they are wanted as JSON. */
  public void text(List<String> lines) {
    if (!json && !quiet) {
      lines.forEach(this::out);
    }
  }

  /** Prints a result, as JSON or as a line of text, even when told to be quiet. */
  public void essential(JsonObject object, String line) {
    out(json ? object.toString() : line);
  }

  /** Prints a result as JSON, or else as a note, for a command whose real result is a file. */
  public void done(JsonObject object, String note) {
    if (json) {
      out(object.toString());
    } else {
      note(note);
    }
  }

  /** Prints a line on standard error, unless told to be quiet. */
  public void note(String line) {
    if (!quiet) {
      err(List.of(line));
    }
  }

  /** Starts to keep warnings for {@link #takeWarnings}, besides printing them. */
  public void keepWarnings() {
    warnings = new ArrayList<>();
  }

  /** Returns the warnings that were kept since the last call. */
  public List<String> takeWarnings() {
    List<String> taken = warnings == null ? List.of() : warnings;
    keepWarnings();
    return taken;
  }

  public void warning(String text) {
    if (warnings != null) {
      warnings.add(text);
    }
    note("lanelight: warning: " + text);
  }

  /** Does the same, but prints a text only the first time, since many inputs may bring it up. */
  public void optionWarning(String text) {
    if (printedOnce.add(text)) {
      warning(text);
    } else if (warnings != null) {
      warnings.add(text);
    }
  }

  /** Prints lines on standard error, even when quiet. */
  public synchronized void err(List<String> lines) {
    String shown = status;
    status("");
    for (String line : lines) {
      terminal.err().println(ControlCharacters.escape(line));
    }
    status(shown);
  }

  public void failure(Failure failure) {
    raise(failure.exit());
    err(List.of("lanelight: " + failure.message()));
    err(failure.stackTrace());
    if (json) {
      out(failure.toJson().toString());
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

  /** Shows on a terminal what the command is doing, until an empty text is set. */
  public void activity(String text) {
    if (showsStatus()) {
      progressBar(text);
    }
  }

  boolean showsStatus() {
    return terminal.errIsTty() && !quiet;
  }

  synchronized void progressBar(String text) {
    progressBar = text;
    readStatus(readStatus);
  }

  /** Shows a text in place of the progress bar, until an empty one is set. */
  synchronized void readStatus(String text) {
    readStatus = text;
    status(text.isEmpty() ? progressBar : text);
  }

  /** Replaces the last line of the screen; an empty text clears it. */
  private void status(String text) {
    if (!text.equals(status)) {
      String padding = " ".repeat(Math.max(0, status.length() - text.length()));
      terminal.err().print("\r" + text + padding + (text.isEmpty() ? "\r" : ""));
      terminal.err().flush();
      status = text;
    }
  }

  private synchronized void out(String line) {
    String shown = status;
    status("");
    try {
      terminal
          .out()
          .write((ControlCharacters.escape(line) + System.lineSeparator()).getBytes(UTF_8));
      terminal.out().flush();
    } catch (IOException e) {
      // A reader such as head may leave early; anything else loses results.
      if (!outputLost && !String.valueOf(e.getMessage()).contains("pipe")) {
        err(List.of("lanelight: standard output: cannot write: " + e.getMessage()));
        raise(ExitCode.FAILED);
      }
      outputLost = true;
    }
    status(shown);
  }
}
