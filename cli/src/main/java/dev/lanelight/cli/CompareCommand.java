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
import dev.lanelight.internal.image.PictureRevision;
import dev.lanelight.io.BadFileException;
import dev.lanelight.io.Pictures;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.option.BackendOptions;
import dev.lanelight.job.option.OutputOptions;
import dev.lanelight.job.option.RenderSetup;
import dev.lanelight.job.option.SceneOptions;
import dev.lanelight.job.output.LocalOutputStore;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.output.Viewpoint;
import dev.lanelight.job.report.Failure;
import dev.lanelight.job.report.TextFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Option(
      names = "--stats",
      description = "Show time by stage, counts and how full the lanes were.")
  private boolean stats;

  @Mixin private final SceneOptions scene = new SceneOptions();
  @Mixin private final BackendOptions backend = new BackendOptions();

  CompareCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(List<String> arguments, Reporter reporter) throws IOException {
    scene.check();
    Tolerance tolerance = Tolerance.of(levels, maxDiffering);
    boolean pictures = arePictures(arguments);
    List<Viewpoint> shots = pictures ? Viewpoint.all(List.of(), 0) : scene.shots();
    List<String> inputs = pictures ? List.of(arguments.getLast()) : arguments;
    int threads = backend.threads(InputRunner.cores());
    try (InputRunner batch =
        new InputRunner(inputs, scene.colorSpace(), threads, terminal, reporter)) {
      OutputPlan heatMaps = null;
      if (output != null) {
        heatMaps =
            OutputPlan.ofStills(
                OutputOptions.markFolder(output, LocalOutputStore::isFolder), shots);
        batch.check(heatMaps);
      }
      Report report =
          reportFolder == null
              ? null
              : new Report(reportFolder, batch.destinations(), batch.workers());
      ImageComparator judge = new ImageComparator(batch, reporter, tolerance, heatMaps, report);
      String title;
      if (pictures) {
        title = "two pictures";
        comparePictures(arguments.getFirst(), batch, judge, shots.getFirst());
      } else if (baselines != null) {
        title = "against the baselines in " + baselines;
        compareWithBaselines(baselines, batch, judge, reporter);
      } else {
        title = "scalar against SIMD";
        compareBackends(batch, judge, reporter);
      }
      if (report != null) {
        for (Failure failure : batch.failures()) {
          report.addError(String.valueOf(failure.file()), failure.message());
        }
        reporter.note("report: " + report.write("Lanelight: " + title));
      }
    }
  }

  /** Tells the three forms apart, and refuses a mixture. */
  private boolean arePictures(List<String> arguments) {
    if (update && baselines == null) {
      throw new IllegalArgumentException("--update needs --baseline DIR, the folder to write to");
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
    return pictures == 2;
  }

  private static void comparePictures(
      String first, InputRunner batch, ImageComparator judge, Viewpoint shot) {
    batch.destinations().protect(Path.of(first));
    batch.forEach(
        batch.inputs(),
        second -> {
          ImageComparator.Case pair = judge.open(second);
          pair.compare(shot, read(first, first), read(second.file(), second.file()));
          pair.close();
        });
  }

  private void compareBackends(InputRunner batch, ImageComparator judge, Reporter reporter) {
    int threads = batch.workers().threads();
    List<Viewpoint> shots = scene.shots();
    try (Renderer scalar = Renderer.create(Backend.SCALAR, threads);
        Renderer simd = Renderer.create(Backend.SIMD, threads);
        Progress progress = new Progress(reporter, 2L * shots.size() * batch.inputs().size())) {
      batch.forEach(
          batch.inputs(),
          input -> {
            ImageComparator.Case pairs = judge.open(input);
            RenderSetup setup = batch.load(input, scene).setup();
            boolean floats =
                levels == 0
                    && setup.options().width() * setup.options().height() <= MAX_FLOAT_PIXELS;
            for (Viewpoint shot : shots) {
              Side expected = render(input, setup, shot, scalar, progress, reporter);
              Side actual = render(input, setup, shot, simd, progress, reporter);
              // Floats take another way out of the renderer, so they are a second test.
              if (floats && Arrays.equals(expected.picture().argb(), actual.picture().argb())) {
                expected = inFloats(expected, setup, shot, scalar);
                actual = inFloats(actual, setup, shot, simd);
              }
              pairs.compare(shot, expected, actual);
            }
            pairs.close();
          });
    }
  }

  private static Side inFloats(Side side, RenderSetup setup, Viewpoint shot, Renderer renderer) {
    renderer.onProgress(share -> {});
    Picture picture = renderer.render(shot.of(setup.scene()), setup.withFloats(true).options());
    return new Side(side.label(), picture, side.millis());
  }

  private void compareWithBaselines(
      Path folder, InputRunner batch, ImageComparator judge, Reporter reporter) {
    OutputPlan plan =
        OutputPlan.ofStills(folder.toString().isEmpty() ? "" : folder + "/", scene.shots());
    long frames = (long) scene.shots().size() * batch.inputs().size();
    if (!update) {
      // Not even a heat map may replace a baseline.
      for (Input input : batch.inputs()) {
        plan.outputs(input.name())
            .forEach(file -> batch.destinations().protect(Path.of(file.name())));
      }
    }
    try (Renderer renderer = Renderer.create(backend.backend(), batch.workers().threads());
        Progress progress = new Progress(reporter, frames)) {
      renderer.expectFrames(frames);
      batch.forEach(
          batch.inputs(),
          input -> {
            ImageComparator.Case pairs = judge.open(input);
            RenderSetup setup = batch.load(input, scene).setup();
            List<Output> files = plan.outputs(input.name());
            for (Output file : files) {
              checkBaseline(plan, file, batch);
            }
            for (Output file : files) {
              Viewpoint shot = file.shots().getFirst();
              Side actual = render(input, setup, shot, renderer, progress, reporter);
              if (update) {
                pairs.update(shot, readIfSound(file), actual, file);
              } else {
                pairs.compare(shot, readBaseline(file), actual);
              }
            }
            pairs.close();
          });
    }
  }

  private void checkBaseline(OutputPlan plan, Output file, InputRunner batch)
      throws BadFileException {
    if (update) {
      batch.destinations().check(plan, file);
    } else if (!LocalOutputStore.exists(file.name())) {
      throw new BadFileException(file.name() + ": no such baseline; add --update to write it");
    }
  }

  private Side render(
      Input input,
      RenderSetup setup,
      Viewpoint shot,
      Renderer renderer,
      Progress progress,
      Reporter reporter) {
    renderer.timeStages(stats);
    renderer.onProgress(progress::withinFrame);
    long start = System.nanoTime();
    Picture picture = renderer.render(shot.of(setup.scene()), setup.options());
    Side side =
        new Side(TextFormat.backend(renderer.stats()), picture, (System.nanoTime() - start) / 1e6);
    progress.frameDone();
    if (stats) {
      reporter.err(
          TextFormat.table(
              input.file() + " (" + side.label() + ")", TextFormat.rows(renderer.stats())));
    }
    return side;
  }

  private static Side read(String label, String file) throws IOException {
    long start = System.nanoTime();
    Picture picture = Pictures.load(Path.of(file));
    return new Side(label, picture, (System.nanoTime() - start) / 1e6);
  }

  private static Side readBaseline(Output baseline) throws IOException {
    Side side = read("baseline", baseline.name());
    int revision = PictureRevision.of(Path.of(baseline.name()));
    return new Side(side.label(), side.picture(), side.millis(), revision);
  }

  /** A baseline that is missing or damaged is simply one to write. */
  private static @Nullable Side readIfSound(Output baseline) throws IOException {
    try {
      return readBaseline(baseline);
    } catch (BadFileException e) {
      return null;
    }
  }
}
