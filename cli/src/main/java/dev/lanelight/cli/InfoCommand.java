package dev.lanelight.cli;

import dev.lanelight.cli.terminal.ReadStatus;
import dev.lanelight.cli.terminal.Reporter;
import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.internal.load.MeshQueries;
import dev.lanelight.internal.load.TightBounds;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.io.LoadedScene;
import dev.lanelight.job.LoadedInput;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.report.JsonObject;
import dev.lanelight.job.report.TextFormat;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Mesh.Attribute;
import dev.lanelight.model.Mesh.Primitive;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Vec3;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

@Command(name = "info", description = "Show what a file holds.")
final class InfoCommand extends InputCommand {
  private static final int DIGITS = 6;

  InfoCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void addOptions(CommandSpec spec) {
    HelpLayout.addExamples(spec, "info mesh.ply", "info models --json");
    OptionAdapter.add(spec, inputOptions.options());
  }

  @Override
  void run(List<String> arguments, Reporter reporter) {
    try (InputRunner runner =
        new InputRunner(arguments, inputOptions, null, InputRunner.cores(), terminal, reporter)) {
      joinSession(runner);
      runner.forEach(
          runner.inputs(),
          input -> {
            LoadedScene content = runner.read(input).scene();
            // Counting and measuring read a mesh that stays in its file again.
            ReadStatus status = ReadStatus.start(reporter, input.file(), runner.workers());
            try (status) {
              report(input, content, runner.workers(), reporter);
            }
          });
    }
  }

  private void report(Input input, LoadedScene content, Workers workers, Reporter reporter)
      throws IOException {
    LoadedInput.checkWarnings(input, content.warnings(), inputOptions);
    Scene scene = content.scene();
    List<Mesh> meshes = scene.objects().stream().map(each -> each.geometry().mesh()).toList();
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("triangles", scene.triangleCount());
    counts.put("vertices", meshes.stream().mapToLong(MeshQueries::vertexCount).sum());
    counts.put("lines", count(meshes, Primitive.LINES));
    counts.put("points", count(meshes, Primitive.POINTS));
    counts.put("objects", (long) meshes.size());
    var materials =
        scene.objects().stream()
            .map(SceneObject::materials)
            .flatMap(List::stream)
            .distinct()
            .toList();
    counts.put("materials", (long) materials.size());
    counts.put(
        "textures",
        materials.stream().flatMap(each -> each.textures().values().stream()).distinct().count());

    JsonObject result = JsonObject.forInput(input.file());
    Map<String, String> rows = new LinkedHashMap<>();
    counts.forEach(
        (what, count) -> {
          result.put(what, count);
          if (count > 0 || what.equals("triangles")) {
            rows.put(what, TextFormat.count(count));
          }
        });
    List<String> attributes = attributes(meshes);
    if (!attributes.isEmpty()) {
      rows.put("attributes", String.join(", ", attributes));
    }
    Bounds bounds = TightBounds.of(scene, workers);
    JsonObject box = new JsonObject().put("min", null).put("max", null);
    if (!bounds.isEmpty()) {
      box.put("min", list(bounds.min())).put("max", list(bounds.max()));
      rows.put("min", text(bounds.min(), bounds));
      rows.put("max", text(bounds.max(), bounds));
      rows.put("size", text(bounds.max().minus(bounds.min()), bounds));
    }
    result.put("attributes", attributes).put("bounds", box).put("warnings", content.warnings());
    reporter.result(result, TextFormat.table(input.file(), rows));
    if (!reporter.wantsJson()) {
      content.warnings().forEach(reporter::warning);
    }
  }

  private static long count(List<Mesh> meshes, Primitive kind) {
    return meshes.stream()
        .filter(mesh -> mesh.primitive() == kind)
        .mapToLong(MeshQueries::primitiveCount)
        .sum();
  }

  private static List<String> attributes(List<Mesh> meshes) {
    List<String> names = new ArrayList<>();
    for (Attribute attribute : Attribute.values()) {
      if (meshes.stream().anyMatch(mesh -> mesh.has(attribute))) {
        names.add(attribute.name().toLowerCase(Locale.ROOT));
      }
    }
    return names;
  }

  private static List<Double> list(Vec3 point) {
    return List.of(point.x(), point.y(), point.z());
  }

  /** Rounds by the model's size, not the value's, and in the form that {@code --eye} takes. */
  private static String text(Vec3 point, Bounds bounds) {
    double size = bounds.radius() > 0 ? bounds.radius() : 1;
    int decimals = Math.max(0, DIGITS - (int) Math.ceil(Math.log10(size)));
    List<String> parts = new ArrayList<>();
    for (double value : list(point)) {
      BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
      parts.add(rounded.stripTrailingZeros().toPlainString());
    }
    return String.join(",", parts);
  }
}
