package dev.lanelight.cli;

import dev.lanelight.cli.terminal.Reporter;
import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.input.InputReader;
import dev.lanelight.job.input.LocalInputFinder;
import dev.lanelight.job.input.UnsupportedFormats;
import dev.lanelight.job.option.BackendOptions;
import dev.lanelight.job.option.Option;
import dev.lanelight.job.option.OutputOptions;
import dev.lanelight.job.option.RenderJobOptions;
import dev.lanelight.job.option.SceneOptions;
import dev.lanelight.job.report.Failure;
import dev.lanelight.job.report.JsonObject;
import dev.lanelight.viewer.Browser;
import dev.lanelight.viewer.RenderArguments;
import dev.lanelight.viewer.Viewer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Shows an input in a browser, until the process is ended. */
final class ViewCommand extends InputCommand {
  private static final int MAX_PORT = 65535;

  private final RenderJobOptions options =
      new RenderJobOptions(
          inputOptions, new OutputOptions(), new SceneOptions(), new BackendOptions());
  private final OptionSpec port =
      OptionSpec.builder("--port")
          .paramLabel("N")
          .type(int.class)
          .initialValue(0)
          .description("The port to listen on, at 127.0.0.1 (a free one).")
          .build();
  private final OptionSpec noOpen =
      OptionSpec.builder("--no-open")
          .type(boolean.class)
          .initialValue(false)
          .description("Print the address, and open no browser.")
          .build();
  private RenderArguments given = RenderArguments.NONE;

  private ViewCommand(Terminal terminal) {
    super(terminal);
  }

  static CommandLine create(Terminal terminal) {
    return new ViewCommand(terminal).commandLine(null);
  }

  @Override
  CommandSpec newSpec() {
    CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name("view");
    spec.usageMessage()
        .description("Turn a model in the browser, and copy the render command for the picture.")
        .footer(
            "",
            "It takes one input and the options of render. The picture follows the window unless",
            "--size is given, and options for output files or for several frames are left out.");
    HelpLayout.addExamples(
        spec, "view scan.ply", "view part.stl --up +z --studio --port 8123 --no-open");
    return spec;
  }

  @Override
  void addOptions(CommandSpec spec) {
    spec.addOption(port).addOption(noOpen);
    OptionAdapter.add(spec, recorded(options.output().options()), true);
    OptionAdapter.add(spec, recorded(inputOptions.options()));
    OptionAdapter.add(spec, recorded(options.backend().options()));
    for (Map.Entry<String, List<Option>> group : options.scene().optionGroups().entrySet()) {
      CommandSpec mixin = CommandSpec.create();
      OptionAdapter.add(mixin, recorded(group.getValue()));
      spec.addMixin(group.getKey(), mixin);
    }
  }

  @Override
  void run(List<String> arguments, Reporter reporter) throws IOException {
    int portNumber = port.getValue();
    if (portNumber < 0 || portNumber > MAX_PORT) {
      throw new IllegalArgumentException(
          "--port must be from 0 to " + MAX_PORT + ", not " + portNumber);
    }
    options.scene().check();
    List<Input> inputs = LocalInputFinder.find(arguments, new UnsupportedFormats());
    if (inputs.size() != 1) {
      throw new IllegalArgumentException(
          "view shows one input, not "
              + inputs.size()
              + "; name one, or list them in a scene file");
    }
    InputReader reader =
        new InputReader(
            terminal.in(),
            options.scene().colorSpace(),
            InputRunner.confinement(inputOptions.confine()));
    RenderArguments still = given.forOnePicture(reporter::warning);
    try (Viewer viewer = new Viewer(inputs.getFirst(), reader, still, reporter::warning)) {
      Optional<Failure> missing = viewer.checkInput();
      if (missing.isPresent()) {
        reporter.failure(missing.get());
        return;
      }
      String url = viewer.listen(portNumber);
      // Even under --quiet, since nothing can be seen without it.
      reporter.essential(new JsonObject().put("url", url), url);
      reporter.note("Ctrl-C ends the viewer.");
      if (!noOpen.<Boolean>getValue()) {
        Browser.open(url).ifPresent(reporter::note);
      }
      viewer.run().ifPresent(reporter::failure);
    }
  }

  /** Returns options that also add each occurrence to the given arguments. */
  private List<Option> recorded(List<Option> plain) {
    List<Option> recording = new ArrayList<>();
    for (Option option : plain) {
      recording.add(
          new Option(
              option.names(),
              option.valueLabel(),
              option.description(),
              option.choices(),
              option.negatable(),
              value -> {
                option.apply(value);
                given = given.plus(option.names().getLast(), value);
              }));
    }
    return recording;
  }
}
