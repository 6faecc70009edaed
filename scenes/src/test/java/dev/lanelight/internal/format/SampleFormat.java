package dev.lanelight.internal.format;

import dev.lanelight.model.Vec3;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writers of every format, which share nothing with the readers. */
enum SampleFormat {
  OBJ("obj"),
  OFF("off"),
  PLY_TEXT("ply"),
  PLY_LITTLE("ply"),
  PLY_BIG("ply"),
  STL_TEXT("stl"),
  STL_BINARY("stl"),
  GLTF("gltf"),
  GLB("glb"),
  THREE_MF("3mf");

  /** Positions as x, y, z of one vertex after another, and the corners of triangles. */
  record Sample(float[] positions, int[] corners) {
    static Sample random(Random random, int vertices, int triangles) {
      float[] positions = new float[3 * vertices];
      double scale = Math.pow(10, random.nextInt(-6, 9));
      for (int i = 0; i < positions.length; i++) {
        positions[i] = (float) (random.nextGaussian() * scale);
      }
      return new Sample(positions, random.ints(3L * triangles, 0, vertices).toArray());
    }

    List<Vec3> cornerPositions() {
      return IntStream.of(corners)
          .mapToObj(i -> new Vec3(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]))
          .toList();
    }

    int vertices() {
      return positions.length / 3;
    }

    int triangles() {
      return corners.length / 3;
    }

    String vertex(int i) {
      return positions[3 * i] + " " + positions[3 * i + 1] + " " + positions[3 * i + 2] + "\n";
    }

    String lines(String vertexPrefix, String facePrefix, int base) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < vertices(); i++) {
        text.append(vertexPrefix).append(vertex(i));
      }
      for (int i = 0; i < corners.length; i++) {
        text.append(i % 3 == 0 ? facePrefix : " ").append(corners[i] + base);
        text.append(i % 3 == 2 ? "\n" : "");
      }
      return text.toString();
    }
  }

  private final String extension;

  SampleFormat(String extension) {
    this.extension = extension;
  }

  String fileName() {
    return "sample." + extension;
  }

  byte[] write(Sample mesh) {
    return switch (this) {
      case OBJ -> ascii(mesh.lines("v ", "f ", 1));
      case OFF ->
          ascii(
              "OFF\n"
                  + mesh.vertices()
                  + " "
                  + mesh.triangles()
                  + " 0\n"
                  + mesh.lines("", "3 ", 0));
      case PLY_TEXT -> ascii(plyHeader(mesh, "ascii") + mesh.lines("", "3 ", 0));
      case PLY_LITTLE -> binaryPly(mesh, "binary_little_endian", ByteOrder.LITTLE_ENDIAN);
      case PLY_BIG -> binaryPly(mesh, "binary_big_endian", ByteOrder.BIG_ENDIAN);
      case STL_TEXT -> textStl(mesh);
      case STL_BINARY -> binaryStl(mesh);
      case GLTF ->
          ascii(
              json(
                  mesh,
                  ",\"uri\":\"data:application/octet-stream;base64,"
                      + Base64.getEncoder().encodeToString(buffer(mesh))
                      + "\""));
      case GLB -> glb(json(mesh, ""), buffer(mesh));
      case THREE_MF -> threeMf(mesh);
    };
  }

  static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  static ByteBuffer little(int capacity) {
    return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }

  static byte[] written(ByteBuffer buffer) {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private static String plyHeader(Sample mesh, String format) {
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
        .formatted(format, mesh.vertices(), mesh.triangles());
  }

  private static byte[] binaryPly(Sample mesh, String format, ByteOrder order) {
    ByteBuffer out = little(300 + 12 * mesh.vertices() + 13 * mesh.triangles()).order(order);
    out.put(ascii(plyHeader(mesh, format)));
    for (float value : mesh.positions) {
      out.putFloat(value);
    }
    for (int i = 0; i < mesh.corners.length; i++) {
      (i % 3 == 0 ? out.put((byte) 3) : out).putInt(mesh.corners[i]);
    }
    return written(out);
  }

  private static byte[] textStl(Sample mesh) {
    StringBuilder text = new StringBuilder("solid sample\n");
    for (int i = 0; i < mesh.corners.length; i++) {
      text.append(i % 3 == 0 ? "facet normal 0 0 0\n outer loop\n" : "");
      text.append("  vertex ").append(mesh.vertex(mesh.corners[i]));
      text.append(i % 3 == 2 ? " endloop\nendfacet\n" : "");
    }
    return ascii(text + "endsolid sample\n");
  }

  private static byte[] binaryStl(Sample mesh) {
    ByteBuffer out = little(84 + 50 * mesh.triangles());
    out.put(ascii("solid, though binary")).position(80).putInt(mesh.triangles());
    for (int i = 0; i < mesh.corners.length; i++) {
      out.position(84 + 50 * (i / 3) + 12 * (1 + i % 3));
      for (int axis = 0; axis < 3; axis++) {
        out.putFloat(mesh.positions[3 * mesh.corners[i] + axis]);
      }
    }
    return out.array();
  }

  private static byte[] buffer(Sample mesh) {
    ByteBuffer out = little(12 * (mesh.vertices() + mesh.triangles()));
    out.asFloatBuffer().put(mesh.positions);
    out.asIntBuffer().put(mesh.positions.length, mesh.corners);
    return out.array();
  }

  private static String json(Sample mesh, String uri) {
    return """
    {"asset":{"version":"2.0"},"scenes":[{"nodes":[0]}],"nodes":[{"children":[1]},{"mesh":0}],
    "meshes":[{"primitives":[{"attributes":{"POSITION":0},"indices":1,"material":0}]}],
    "materials":[{"pbrMetallicRoughness":{"baseColorFactor":[1,0.5,0,1]}}],
    "accessors":[{"bufferView":0,"componentType":5126,"count":%1$s,"type":"VEC3"},
    {"bufferView":0,"byteOffset":%2$s,"componentType":5125,"count":%3$s,"type":"SCALAR"}],
    "bufferViews":[{"buffer":0,"byteLength":%4$s}],"buffers":[{"byteLength":%4$s%5$s}]}
    """
        .formatted(
            mesh.vertices(), 12 * mesh.vertices(), mesh.corners.length, buffer(mesh).length, uri);
  }

  private static byte[] threeMf(Sample mesh) {
    String elements =
        mesh.lines("v ", "f ", 0)
            .replaceAll("v (.*) (.*) (.*)", "<vertex x='$1' y='$2' z='$3'/>")
            .replaceFirst("f ", "</vertices><triangles>\nf ")
            .replaceAll("f (.*) (.*) (.*)", "<triangle v1='$1' v2='$2' v3='$3'/>");
    String model =
        "<model><resources><object id='1'><mesh><vertices>"
            + elements
            + "</triangles></mesh></object></resources><build><item objectid='1'/></build></model>";
    return zip(Map.of("3D/3dmodel.model", ascii(model)));
  }

  static byte[] zip(Map<String, byte[]> entries) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static byte[] glb(String text, byte[] data) {
    byte[] json = ascii(text + " ".repeat(-text.length() & 3));
    ByteBuffer out = little(28 + json.length + data.length);
    out.put(ascii("glTF")).putInt(2).putInt(out.capacity());
    out.putInt(json.length).put(ascii("JSON")).put(json);
    return out.putInt(data.length).put(ascii("BIN\0")).put(data).array();
  }
}
