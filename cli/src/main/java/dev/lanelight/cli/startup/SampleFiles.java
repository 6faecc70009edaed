package dev.lanelight.cli.startup;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/**
 * Writes one rough ball in the common formats. It is large enough for their readers to be profiled.
 */
final class SampleFiles {
  private static final int RINGS = 150;
  private static final int COLUMNS = 2 * RINGS;
  private static final int VERTICES = (RINGS + 1) * COLUMNS;
  private static final int TRIANGLES = 2 * RINGS * COLUMNS;
  private static final int STL_HEADER = 80;
  private static final int STL_FACET = 50;

  private final float[] points = new float[3 * VERTICES];
  private final int[] corners = new int[3 * TRIANGLES];

  private SampleFiles() {
    Random random = new Random(1);
    for (int i = 0, end = 0; i < VERTICES; i++) {
      int ring = i / COLUMNS;
      double down = Math.PI * ring / RINGS;
      double around = Math.PI * (i % COLUMNS) / RINGS;
      // Waves hide each other, and the odd spike makes creases.
      double radius =
          1
              + 0.2 * Math.sin(7 * down) * Math.sin(5 * around)
              + (random.nextInt(50) == 0 ? 0.04 : 0);
      points[3 * i] = (float) (radius * Math.sin(down) * Math.sin(around));
      points[3 * i + 1] = (float) (radius * Math.cos(down));
      points[3 * i + 2] = (float) (radius * Math.sin(down) * Math.cos(around));
      int next = ring * COLUMNS + (i + 1) % COLUMNS;
      if (ring < RINGS) {
        for (int corner : new int[] {i, i + COLUMNS, next, next, i + COLUMNS, next + COLUMNS}) {
          corners[end++] = corner;
        }
      }
    }
  }

  /** Writes text.ply, binary.ply, ball.obj, ball.stl and scene.yaml to the current folder. */
  static void write() throws IOException {
    SampleFiles ball = new SampleFiles();
    Files.writeString(Path.of("text.ply"), plyHeader("ascii") + ball.text("", "3 ", 0));
    Files.write(Path.of("binary.ply"), ball.binaryPly());
    Files.writeString(Path.of("ball.obj"), ball.text("v ", "f ", 1));
    Files.write(Path.of("ball.stl"), ball.binaryStl());
    Files.writeString(
        Path.of("scene.yaml"), "version: 1\nobjects:\n  - {mesh: ball.obj, rotate: [0, 30, 0]}\n");
  }

  private static String plyHeader(String format) {
    return """
        ply
        format %s 1.0
        element vertex %s
        property float x
        property float y
        property float z
        element face %s
        property list uchar int vertex_indices
        end_header
        """
        .formatted(format, VERTICES, TRIANGLES);
  }

  private String text(String vertexStart, String faceStart, int firstVertex) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < points.length; i++) {
      text.append(i % 3 == 0 ? vertexStart : " ").append(points[i]).append(i % 3 == 2 ? "\n" : "");
    }
    for (int i = 0; i < corners.length; i++) {
      text.append(i % 3 == 0 ? faceStart : " ")
          .append(firstVertex + corners[i])
          .append(i % 3 == 2 ? "\n" : "");
    }
    return text.toString();
  }

  private byte[] binaryPly() {
    byte[] header = plyHeader("binary_little_endian").getBytes(StandardCharsets.US_ASCII);
    byte[] file =
        new byte[header.length + Float.BYTES * (points.length + corners.length) + TRIANGLES];
    ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).put(header);
    for (float coordinate : points) {
      bytes.putFloat(coordinate);
    }
    for (int i = 0; i < corners.length; i += 3) {
      bytes.put((byte) 3).putInt(corners[i]).putInt(corners[i + 1]).putInt(corners[i + 2]);
    }
    return file;
  }

  private byte[] binaryStl() {
    byte[] file = new byte[STL_HEADER + Integer.BYTES + STL_FACET * TRIANGLES];
    ByteBuffer bytes =
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(STL_HEADER, TRIANGLES);
    for (int i = 0; i < corners.length; i++) {
      // Each facet's normal comes first, and is left at zero.
      bytes.position(
          STL_HEADER + Integer.BYTES + STL_FACET * (i / 3) + 3 * Float.BYTES * (1 + i % 3));
      for (int axis = 0; axis < 3; axis++) {
        bytes.putFloat(points[3 * corners[i] + axis]);
      }
    }
    return file;
  }
}
