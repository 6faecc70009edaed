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
  private static final int SMALL_RINGS = 150;

  /** Enough for a PLY and a GLB file to be read in place. An STL file is, with fewer. */
  private static final int LARGE_RINGS = 250;

  private static final int STL_HEADER = 80;
  private static final int STL_FACET = 50;

  /** The header of a GLB file, and those of its two chunks. */
  private static final int GLB_HEADERS = 28;

  private final int vertices;
  private final int triangles;
  private final float[] points;
  private final int[] corners;

  private SampleFiles(int rings) {
    int columns = 2 * rings;
    vertices = (rings + 1) * columns;
    triangles = 2 * rings * columns;
    points = new float[3 * vertices];
    corners = new int[3 * triangles];
    Random random = new Random(1);
    for (int i = 0, end = 0; i < vertices; i++) {
      int ring = i / columns;
      double down = Math.PI * ring / rings;
      double around = Math.PI * (i % columns) / rings;
      // Waves hide each other, and the odd spike makes creases.
      double radius =
          1
              + 0.2 * Math.sin(7 * down) * Math.sin(5 * around)
              + (random.nextInt(50) == 0 ? 0.04 : 0);
      points[3 * i] = (float) (radius * Math.sin(down) * Math.sin(around));
      points[3 * i + 1] = (float) (radius * Math.cos(down));
      points[3 * i + 2] = (float) (radius * Math.sin(down) * Math.cos(around));
      int next = ring * columns + (i + 1) % columns;
      if (ring < rings) {
        for (int corner : new int[] {i, i + columns, next, next, i + columns, next + columns}) {
          corners[end++] = corner;
        }
      }
    }
  }

  /** Writes the files that {@link AotTrainingRun} names to the current folder. */
  static void write() throws IOException {
    SampleFiles ball = new SampleFiles(SMALL_RINGS);
    Files.writeString(Path.of("text.ply"), ball.plyHeader("ascii") + ball.text("", "3 ", 0));
    Files.write(Path.of("binary.ply"), ball.binaryPly());
    Files.writeString(Path.of("ball.obj"), ball.text("v ", "f ", 1));
    Files.write(Path.of("ball.stl"), ball.binaryStl());
    SampleFiles large = new SampleFiles(LARGE_RINGS);
    Files.write(Path.of("large.ply"), large.binaryPly());
    Files.write(Path.of("large.glb"), large.glb());
    Files.writeString(
        Path.of("scene.yaml"), "version: 1\nobjects:\n  - {mesh: ball.obj, rotate: [0, 30, 0]}\n");
  }

  private String plyHeader(String format) {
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
        .formatted(format, vertices, triangles);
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
    byte[] header = ascii(plyHeader("binary_little_endian"));
    byte[] file =
        new byte[header.length + Float.BYTES * (points.length + corners.length) + triangles];
    ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).put(header);
    for (float coordinate : points) {
      bytes.putFloat(coordinate);
    }
    for (int i = 0; i < corners.length; i += 3) {
      bytes.put((byte) 3).putInt(corners[i]).putInt(corners[i + 1]).putInt(corners[i + 2]);
    }
    return file;
  }

  private byte[] glb() {
    int pointBytes = Float.BYTES * points.length;
    int cornerBytes = Integer.BYTES * corners.length;
    String json =
        """
        {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
         "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1}]}],
         "accessors": [{"bufferView": 0, "componentType": 5126, "count": %s, "type": "VEC3"},
                       {"bufferView": 1, "componentType": 5125, "count": %s, "type": "SCALAR"}],
         "bufferViews": [{"buffer": 0, "byteLength": %s},
                         {"buffer": 0, "byteOffset": %s, "byteLength": %s}],
         "buffers": [{"byteLength": %s}]}
        """
            .formatted(
                vertices,
                corners.length,
                pointBytes,
                pointBytes,
                cornerBytes,
                pointBytes + cornerBytes);
    // Chunks are aligned to four bytes.
    byte[] text = ascii(json + " ".repeat(-json.length() & 3));
    byte[] file = new byte[GLB_HEADERS + text.length + pointBytes + cornerBytes];
    ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(ascii("glTF")).putInt(2).putInt(file.length);
    bytes.putInt(text.length).put(ascii("JSON")).put(text);
    bytes.putInt(pointBytes + cornerBytes).put(ascii("BIN\0"));
    bytes.asFloatBuffer().put(points);
    bytes.position(file.length - cornerBytes).asIntBuffer().put(corners);
    return file;
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  private byte[] binaryStl() {
    byte[] file = new byte[STL_HEADER + Integer.BYTES + STL_FACET * triangles];
    ByteBuffer bytes =
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(STL_HEADER, triangles);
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
