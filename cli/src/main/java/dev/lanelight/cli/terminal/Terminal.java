package dev.lanelight.cli.terminal;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The three standard streams.
 *
 * @param out unlike {@link System#out}, it reports a failure to write
 * @param outIsTty whether standard output is a terminal
 * @param errIsTty whether standard error is a terminal
 */
public record Terminal(
    InputStream in, OutputStream out, PrintStream err, boolean outIsTty, boolean errIsTty) {

  /** Returns this process's streams. Java cannot tell which are terminals, so the launcher says. */
  @SuppressWarnings("SystemConsoleNull") // JDK 25 returns null again when there is no terminal.
  public static Terminal ofProcess() {
    String ttys = System.getProperty("lanelight.ttys");
    if (ttys == null) {
      Console console = System.console();
      ttys = console != null && console.isTerminal() ? "out,err" : "";
    }
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        System.err,
        ttys.contains("out"),
        ttys.contains("err"));
  }
}
