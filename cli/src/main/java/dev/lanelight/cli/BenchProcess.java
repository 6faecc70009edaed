package dev.lanelight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.job.report.ExitCode;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Runs a command in a child JVM with this one's options. The vector width is a constant of a JVM,
 * and code that was compiled for one row of a table would flatter or slow the next.
 *
 * <p>The child's standard input carries the command's own, after its length, and then stays open.
 * The child ends when it closes, and so even if the parent is killed.
 */
final class BenchProcess {
  private static final int SECONDS_TO_END = 5;

  private BenchProcess() {}

  /**
   * Runs the command, passes on each line of its standard output and error, and returns its exit
   * code.
   */
  static int run(List<String> jvmOptions, List<String> arguments, byte[] in, Consumer<String> lines)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add(BenchProcess.class.getName());
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // What these hold is among the JVM's options already.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(builder.environment()::remove);
    Process child = builder.start();
    Thread onExit = new Thread(() -> end(child));
    try (BufferedReader output = child.inputReader(UTF_8)) {
      Runtime.getRuntime().addShutdownHook(onExit);
      Thread.ofPlatform().daemon().start(() -> send(in, child));
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        lines.accept(line);
      }
      return child.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      end(child);
      removeHook(onExit);
    }
  }

  /** The child's side. */
  public static void main(String[] arguments) throws IOException {
    DataInputStream parent = new DataInputStream(System.in);
    byte[] in = parent.readNBytes(parent.readInt());
    Thread.ofPlatform().daemon().start(() -> exitWith(parent));
    OutputStream out = Terminal.ofProcess().out();
    PrintStream err = new PrintStream(out, true, UTF_8);
    System.exit(
        Main.run(new Terminal(new ByteArrayInputStream(in), out, err, false, false), arguments));
  }

  private static void send(byte[] in, Process child) {
    try {
      DataOutputStream pipe = new DataOutputStream(child.getOutputStream());
      pipe.writeInt(in.length);
      pipe.write(in);
      pipe.flush();
    } catch (IOException ended) {
      // The child's output and exit code say why.
    }
  }

  private static void exitWith(DataInputStream parent) {
    try {
      parent.transferTo(OutputStream.nullOutputStream());
    } catch (IOException broken) {
      // That too means that the parent has gone.
    }
    System.exit(ExitCode.FAILED.code());
  }

  /** Asks first, so that the child can delete a file that it has half written. */
  private static void end(Process child) {
    child.toHandle().destroy();
    child.onExit().completeOnTimeout(child, SECONDS_TO_END, TimeUnit.SECONDS).join();
    child.toHandle().destroyForcibly();
    child.onExit().join();
  }

  /** On Ctrl-C this waits for the JVM to halt, so that no further child starts. */
  private static void removeHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      while (true) {
        LockSupport.park();
      }
    }
  }
}
