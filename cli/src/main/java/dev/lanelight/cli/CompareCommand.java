package dev.lanelight.cli;

import dev.lanelight.Backend;
import dev.lanelight.Picture;
import dev.lanelight.Renderer;
import dev.lanelight.cli.compare.Comparison.Side;
import dev.lanelight.cli.compare.Report;
import dev.lanelight.cli.compare.Tolerance;
import dev.lanelight.cli.terminal.Progress;
import dev.lanelight.cli.terminal.Reporter;
import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.internal.image.PictureFormat;
import dev.lanelight.internal.image.PictureReader;
import dev.lanelight.job.FrameWarnings;
import dev.lanelight.job.Session;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.option.BackendOptions;
import dev.lanelight.job.option.OutputOptions;
import dev.lanelight.job.option.SceneOptions;
import dev.lanelight.job.output.LocalOutputStore;
import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.output.RenderSetup;
import dev.lanelight.job.output.Viewpoint;
import dev.lanelight.job.report.Failure;
import dev.lanelight.job.report.FrameStatsFormat;
import dev.lanelight.job.report.TextFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = "Compare scalar with SIMD, two pictures, or inputs with stored baselines.",
    customSynopsis = {
      "lanelight compare [OPTIONS] INPUT...",
      "       lanelight compare [OPTIONS] A.png B.png",
      "       lanelight compare [OPTIONS] INPUT... --baseline DIR [--update]"
    },
    footer = {"", InputCommand.COLOR_NOTE, InputCommand.EXIT_NOTE})
final class CompareCommand extends InputCommand {
  /** Float planes take a second render and 16 bytes a pixel, so large pictures go without. */
  private static final int MAX_FLOAT_PIXELS = 1920 * 1080;

  @Option(
      names = "--baseline",
      paramLabel = "DIR",
      description = "Compare with the pictures in DIR.")
  private @Nullable Path baselines;

  @Option(names = "--update", description = "Write the baselines that are missing or different.")
  private boolean update;

  @Option(
      names = "--prune",
      description = "With --update: delete the baselines that no input claims.")
  private boolean prune;

  @Option(
      names = "--tolerance",
      paramLabel = "LEVELS",
      description = "A pixel differs when a channel is off by more than this, of 255 (0).")
  private int levels;

  @Option(
      names = "--max-differing",
      paramLabel = "N|P%",
      description = "How many pixels of a picture may differ (0).")
  private String maxDiffering = "0";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write a heat map of the difference; named as for render.")
  private @Nullable String output;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write index.html and junit.xml in DIR.")
  private @Nullable Path reportFolder;

  private final SceneOptions scene = new SceneOptions();
  private final BackendOptions backend = new BackendOptions();

  CompareCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void addOptions(CommandSpec spec) {
    HelpLayout.addExamples(
        spec,
        "compare mesh.ply",
        "compare before.png after.png -o difference.png",
        "compare models --baseline baselines --update",
        "compare models --baseline baselines --report report");
    OptionAdapter.add(spec, inputOptions, backend, scene);
  }

  @Override
  void run(List<String> arguments, Reporter reporter) throws IOException {
    InputRunner.checkAndRead(scene);
    reporter.keepWarnings();
    Tolerance tolerance = Tolerance.of(levels, maxDiffering);
    boolean pictures = arePictures(arguments);
    warnOfUnusedOptions(pictures, reporter);
    List<Viewpoint> viewpoints = pictures ? Viewpoint.all(List.of(), 0) : scene.viewpoints();
    List<String> inputs = pictures ? List.of(arguments.getLast()) : arguments;
    int threads = backend.threads(InputRunner.cores());
    try (InputRunner runner =
        new InputRunner(inputs, inputOptions, scene, threads, terminal, reporter)) {
      joinSession(runner);
      OutputPlan heatMaps = null;
      if (output != null) {
        heatMaps =
            OutputPlan.ofStills(
                OutputOptions.markFolder(output, LocalOutputStore::isFolder), viewpoints);
        runner.check(heatMaps);
      }
      Report report =
          reportFolder == null ? null : new Report(reportFolder, runner.writer(), runner.workers());
      ImageComparator comparator =
          new ImageComparator(runner, reporter, tolerance, heatMaps, report);
      String title;
      List<String> unclaimed = List.of();
      if (pictures) {
        title = "two pictures";
        comparePictures(arguments.getFirst(), runner, comparator, viewpoints.getFirst());
      } else if (baselines != null) {
        title = "against the baselines in " + baselines;
        unclaimed = compareWithBaselines(baselines, tolerance, runner, comparator, reporter);
      } else {
        title = "scalar against SIMD";
        compareBackends(runner, comparator, reporter);
      }
      unclaimed.forEach(reporter::note);
      if (report != null) {
        report.addGeneralWarnings(reporter.takeWarnings());
        report.addUnclaimed(unclaimed);
        for (Failure failure : runner.failures()) {
          report.addError(String.valueOf(failure.file()), failure.message());
        }
        reporter.note("report: " + report.write("Lanelight: " + title));
      }
    }
  }

  private void warnOfUnusedOptions(boolean pictures, Reporter reporter) {
    List<String> given = givenOptions();
    if (pictures) {
      scene.optionGroups().values().stream()
          .flatMap(List::stream)
          .map(option -> option.names().getLast())
          .filter(given::contains)
          .forEach(name -> reporter.warning(name + " has no effect on two finished pictures"));
    } else if (baselines == null && given.contains("--backend")) {
      reporter.warning("--backend applies only with --baseline; this compares scalar with SIMD");
    }
  }

  /** Returns whether the arguments are two pictures, and refuses a mixture with other inputs. */
  private boolean arePictures(List<String> arguments) {
    if (update && baselines == null) {
      throw new IllegalArgumentException("--update needs --baseline DIR, the folder to write to");
    }
    if (prune && !update) {
      throw new IllegalArgumentException("--prune deletes baselines, and so needs --update");
    }
    long pictures =
        arguments.stream()
            .filter(
                name ->
                    PictureFormat.ofFileName(name).isPresent() && !LocalOutputStore.isFolder(name))
            .count();
    if (pictures > 0 && (pictures != 2 || arguments.size() != 2 || baselines != null)) {
      throw new IllegalArgumentException(
          "compare takes either two pictures alone, or meshes and scene files;"
              + " to compare a scene with a picture, use --baseline DIR");
    }
    for (String name : arguments) {
      if (pictures == 2 && PictureFormat.ofFileName(name).orElseThrow().isRaw()) {
        throw new IllegalArgumentException(
            name
                + ": .npy and .exr files cannot be compared; render to .pfm, which keeps floats too");
      }
    }
    return pictures == 2;
  }

  private void comparePictures(
      String first, InputRunner runner, ImageComparator comparator, Viewpoint viewpoint) {
    runner.protect(first);
    runner.forEach(
        runner.inputs(),
        second -> {
          ImageComparator.InputResult result = comparator.start(second);
          Side expected = Side.read(first, Path.of(first));
          Side actual = Side.read(second.file(), Path.of(second.file()));
          if (levels > 0
              || !maxDiffering.equals("0")
              || Arrays.equals(expected.picture().argb(), actual.picture().argb())) {
            refuseAnimations(Path.of(first), Path.of(second.file()));
          }
          result.compare(viewpoint, expected, actual);
          result.report();
        });
  }

  /** Only first frames are read, which must not pass two different animations as the same. */
  private static void refuseAnimations(Path first, Path second) throws IOException {
    for (Path file : List.of(first, second)) {
      if (Files.isRegularFile(file)
          && PictureReader.isAnimation(Files.readAllBytes(file))
          && Files.mismatch(first, second) >= 0) {
        throw new IllegalArgumentException(
            "animations that are not the same file cannot be compared; compare the input with --turntable and --baseline DIR");
      }
    }
  }

  private void compareBackends(InputRunner runner, ImageComparator comparator, Reporter reporter) {
    int threads = runner.workers().threads();
    List<Viewpoint> viewpoints = scene.viewpoints();
    try (Renderer scalar = backend.createRenderer(Backend.SCALAR, threads);
        Renderer simd = backend.createRenderer(Backend.SIMD, threads);
        Progress progress =
            new Progress(reporter, 2L * viewpoints.size() * runner.inputs().size())) {
      runner.forEach(
          runner.inputs(),
          input -> {
            ImageComparator.InputResult result = comparator.start(input);
            RenderSetup setup = runner.load(input, scene).setup();
            boolean floats =
                levels == 0
                    && setup.options().width() * setup.options().height() <= MAX_FLOAT_PIXELS;
            long frames = viewpoints.size() * (floats ? 2L : 1L);
            scalar.prepare(setup.scene(), setup.options(), frames);
            simd.prepare(setup.scene(), setup.options(), frames);
            FrameWarnings warnings = new FrameWarnings(input, inputOptions);
            warnings.checkAhead(scalar, setup, viewpoints);
            for (Viewpoint viewpoint : viewpoints) {
              Side expected = render(input, setup, viewpoint, scalar, progress, reporter);
              Side actual = render(input, setup, viewpoint, simd, progress, reporter);
              warnings.add(scalar);
              // Float output has its own code path, so compare that too.
              if (floats && Arrays.equals(expected.picture().argb(), actual.picture().argb())) {
                expected = inFloats(expected, setup, viewpoint, scalar);
                actual = inFloats(actual, setup, viewpoint, simd);
              }
              result.compare(viewpoint, expected, actual);
            }
            warnings.list().forEach(reporter::warning);
            result.report();
          });
    }
  }

  private static Side inFloats(
      Side side, RenderSetup setup, Viewpoint viewpoint, Renderer renderer) {
    renderer.onProgress(fraction -> {});
    RenderSetup frame = viewpoint.applyTo(setup.withFloats(true));
    Picture picture = renderer.render(frame.scene(), frame.options());
    return new Side(side.label(), picture, side.millis());
  }

  /** Returns a line about each baseline that no input claims. */
  private List<String> compareWithBaselines(
      Path folder,
      Tolerance tolerance,
      InputRunner runner,
      ImageComparator comparator,
      Reporter reporter)
      throws IOException {
    List<Viewpoint> viewpoints = scene.viewpoints();
    OutputPlan plan =
        OutputPlan.ofStills(folder.toString().isEmpty() ? "" : folder + "/", viewpoints);
    long frames = (long) viewpoints.size() * runner.inputs().size();
    AtomicLong framesLeft = new AtomicLong(frames);
    BaselineComparison comparison = new BaselineComparison(folder, plan, runner, tolerance, update);
    int threads = runner.workers().threads();
    try (Session own = new Session();
        Progress progress = new Progress(reporter, frames)) {
      Session renderers = session == null ? own : session;
      runner.forEach(
          runner.inputs(),
          input -> {
            ImageComparator.InputResult result = comparator.start(input);
            RenderSetup setup = runner.load(input, scene).setup();
            comparison.check(input);
            Renderer renderer = renderers.renderer(backend, threads);
            if (session == null) {
              renderer.expectFrames(framesLeft.getAndAdd(-viewpoints.size()));
            }
            renderer.prepare(setup.scene(), setup.options(), viewpoints.size());
            FrameWarnings warnings = new FrameWarnings(input, inputOptions);
            warnings.checkAhead(renderer, setup, viewpoints);
            comparison.compare(
                input,
                file -> {
                  Viewpoint viewpoint = file.viewpoints().getFirst();
                  Side actual = render(input, setup, viewpoint, renderer, progress, reporter);
                  warnings.add(renderer);
                  return actual;
                },
                result);
            warnings.list().forEach(reporter::warning);
            result.report();
          });
    }
    return comparison.finish(prune);
  }

  private Side render(
      Input input,
      RenderSetup setup,
      Viewpoint viewpoint,
      Renderer renderer,
      Progress progress,
      Reporter reporter) {
    renderer.onProgress(progress::frameProgress);
    long start = System.nanoTime();
    RenderSetup frame = viewpoint.applyTo(setup);
    Picture picture = renderer.render(frame.scene(), frame.options());
    Side side =
        new Side(
            FrameStatsFormat.backend(renderer.stats()), picture, (System.nanoTime() - start) / 1e6);
    progress.frameDone();
    if (backend.stats()) {
      reporter.err(
          TextFormat.table(
              input.file() + " (" + side.label() + ")", FrameStatsFormat.rows(renderer.stats())));
    }
    return side;
  }
}
