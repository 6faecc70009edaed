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
 * @param outIsScreen whether a person reads standard output
 * @param errIsScreen whether a person reads standard error
 */
public record Terminal(
    InputStream in, OutputStream out, PrintStream err, boolean outIsScreen, boolean errIsScreen) {

  /** Returns this process's streams. Java cannot tell which are screens, so the launcher says. */
  @SuppressWarnings("SystemConsoleNull") // JDK 25 returns null again when there is no terminal.
  public static Terminal ofProcess() {
    String screens = System.getProperty("lanelight.screens");
    if (screens == null) {
      Console console = System.console();
      screens = console != null && console.isTerminal() ? "out,err" : "";
    }
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        System.err,
        screens.contains("out"),
        screens.contains("err"));
  }
}
