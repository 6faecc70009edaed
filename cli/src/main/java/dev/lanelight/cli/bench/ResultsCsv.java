package dev.lanelight.cli.bench;

import dev.lanelight.job.report.TextFormat;
import java.util.ArrayList;
import java.util.List;

/** The figures of a report as CSV (RFC 4180). Columns are named as the JSON keys are. */
final class ResultsCsv {
  private static final List<String> KEYS =
      List.of(
          "file",
          "triangles",
          "backend",
          "lanes",
          "threads",
          "prepared",
          "frames",
          "loadMs",
          "prepareMs",
          "warmupMs",
          "settled",
          "medianFrameMs",
          "minFrameMs",
          "maxFrameMs",
          "allocatedBytesPerFrame");

  private ResultsCsv() {}

  static String of(List<BenchRow> rows) {
    List<String> stages = BenchRow.stages(rows);
    List<String> header = new ArrayList<>(KEYS);
    header.addAll(List.of("framesPerSecond", "speedUp"));
    stages.forEach(stage -> header.add("stageMs." + stage));
    StringBuilder csv = new StringBuilder(line(header));
    for (List<BenchRow> ofInput : BenchRow.byInput(rows).values()) {
      for (BenchRow row : ofInput) {
        List<String> fields = new ArrayList<>();
        KEYS.forEach(key -> fields.add(field(row.json().get(key, Object.class))));
        fields.add(TextFormat.fixed(row.framesPerSecond(), 3));
        fields.add(TextFormat.fixed(row.speedUpOver(ofInput.getFirst()), 3));
        stages.forEach(stage -> fields.add(field(row.stageMillis().getOrDefault(stage, 0.0))));
        csv.append(line(fields));
      }
    }
    return csv.toString();
  }

  private static String line(List<String> fields) {
    return String.join(",", fields) + "\r\n";
  }

  private static String field(Object value) {
    String text = value instanceof Double real ? TextFormat.fixed(real, 3) : value.toString();
    return text.matches("[^,\"\r\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
