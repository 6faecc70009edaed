package dev.lanelight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanelight.cli.terminal.Reporter;
import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.internal.scenefile.Spelling;
import dev.lanelight.job.Session;
import dev.lanelight.job.report.Failure;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code lanelight} command. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of("render", "view", "compare", "bench", "info", "batch", "completion", "help");

  private Main() {}

  /** Runs the command and exits. */
  public static void main(String[] arguments) {
    Thread.setDefaultUncaughtExceptionHandler(Main::reportUncaught);
    int code = run(Terminal.ofProcess(), arguments);
    // System.exit first searches every jar for a logger, which is a twentieth of a small render.
    if (code != 0 || hasOtherUserThreads()) {
      System.exit(code);
    }
  }

  private static boolean hasOtherUserThreads() {
    Thread[] threads = new Thread[Thread.activeCount() + 1];
    int userThreads = 0;
    for (int i = Thread.enumerate(threads) - 1; i >= 0; i--) {
      userThreads += threads[i].isDaemon() ? 0 : 1;
    }
    return userThreads > 1;
  }

  /** Runs the command on these streams, and returns its exit code. */
  public static int run(Terminal terminal, String... arguments) {
    return run(terminal, null, arguments);
  }

  /** Does the same as one command of a batch. */
  static int run(Terminal terminal, @Nullable Session session, String... arguments) {
    // Spares picocli from looking for Groovy, and for converters that no option needs.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time).*");
    System.setProperty("picocli.disable.closures", "true");
    CommandLine root = new CommandLine(rootSpec());
    // Declaring a command's options takes time, so declare only the one that runs.
    String first = arguments.length == 0 ? "" : arguments[0];
    boolean alone =
        COMMANDS.contains(first) && !first.equals("help") && !first.equals("completion");
    for (String name : alone ? List.of(first) : COMMANDS) {
      root.addSubcommand(name, command(name, terminal, session));
    }
    String version = Objects.toString(Main.class.getPackage().getImplementationVersion(), "dev");
    HelpLayout.applyTo(root, "lanelight " + version);
    boolean json = List.of(arguments).contains("--json");
    return root.setOut(new PrintWriter(terminal.out(), true, UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, terminal.err().charset()))
        .setOverwrittenOptionsAllowed(true)
        .setParameterExceptionHandler((e, words) -> reportUsageError(e, words, terminal, json))
        .execute(arguments);
  }

  /** A full heap can end any thread. The main one says so, in one line. */
  private static void reportUncaught(Thread thread, Throwable thrown) {
    if (!(thrown instanceof OutOfMemoryError) || thread.getName().equals("main")) {
      new Reporter(Terminal.ofProcess(), false, false).failure(Failure.of(null, thrown));
    }
  }

  private static Object command(String name, Terminal terminal, @Nullable Session session) {
    return switch (name) {
      case "render" -> new RenderCommand(terminal).commandLine(session);
      case "view" -> ViewCommand.create(terminal);
      case "compare" -> new CompareCommand(terminal).commandLine(session);
      case "bench" -> new BenchCommand(terminal).commandLine(session);
      case "info" -> new InfoCommand(terminal).commandLine(session);
      case "batch" -> new BatchCommand(terminal).commandLine();
      case "completion" -> completion();
      default -> new HelpCommand();
    };
  }

  private static CommandSpec rootSpec() {
    CommandSpec spec = CommandSpec.create().name("lanelight");
    spec.usageMessage()
        .description("Renders meshes and scene files on the CPU.")
        .synopsisSubcommandLabel("COMMAND")
        .footer("", "Try:  lanelight render demo:knot", "More: lanelight COMMAND --help");
    return spec;
  }

  private static CommandLine completion() {
    CommandLine command = new CommandLine(new AutoComplete.GenerateCompletion());
    command
        .getCommandSpec()
        .usageMessage()
        .description("Print completion for bash and zsh: source <(lanelight completion)");
    return command;
  }

  /** Says in one line what is wrong with the arguments. */
  private static int reportUsageError(
      ParameterException error, String[] arguments, Terminal terminal, boolean json) {
    Reporter reporter = new Reporter(terminal, json, false);
    CommandLine command = error.getCommandLine();
    String message = String.valueOf(error.getMessage());
    String advice = "see '" + command.getCommandSpec().qualifiedName() + " --help'";
    if (arguments.length == 0) {
      command.usage(command.getErr());
      message = "no command given";
    } else if (command.getParent() != null
        && !COMMANDS.contains(arguments[0])
        && !arguments[0].matches("[-@].*")) {
      message = "the command comes first";
      advice = "try 'lanelight " + command.getCommandName() + " " + arguments[0] + "'";
    } else if (error instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().getFirst();
      boolean isCommand = command.getParent() == null && !word.startsWith("-");
      if (isCommand || word.startsWith("-")) {
        message = "unknown " + (isCommand ? "command" : "option") + " '" + word + "'";
        advice =
            suggestion(word, isCommand, command)
                .map(meant -> "did you mean " + meant + "?")
                .orElse(advice);
      } else if (command.getCommandName().equals("batch")) {
        message = "a batch reads its commands from standard input";
        advice = "try 'lanelight batch < " + word + "'";
      }
    }
    reporter.failure(Failure.badInput(null, message + "; " + advice));
    return reporter.exitCode();
  }

  private static Optional<String> suggestion(String word, boolean isCommand, CommandLine command) {
    if (!isCommand) {
      return Spelling.nearest(
          word.split("=", -1)[0], command.getCommandSpec().optionsMap().keySet());
    }
    return word.matches(".*[./:].*")
        ? Optional.of("'lanelight render " + word + "'")
        : Spelling.nearest(word, COMMANDS);
  }
}
