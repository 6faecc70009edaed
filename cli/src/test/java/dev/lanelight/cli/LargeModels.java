package dev.lanelight.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** One terrain with creases, in binary files that are just large enough to be read in place. */
final class LargeModels {
  private static final int SIDE = 360;
  static final int VERTICES = SIDE * SIDE;
  static final int TRIANGLES = 2 * (SIDE - 1) * (SIDE - 1);
  static final int POINTS = 3 * VERTICES;

  private LargeModels() {}

  /** Writes the format of the file's extension. A PLY's name may ask for "painted" or "points". */
  static Path write(Path file) throws IOException {
    String name = file.getFileName().toString();
    ByteBuffer bytes = ByteBuffer.allocate(16 << 20).order(ByteOrder.LITTLE_ENDIAN);
    if (name.endsWith(".stl")) {
      stl(bytes);
    } else if (name.endsWith(".glb")) {
      glb(bytes);
    } else {
      ply(bytes, name.contains("painted"), name.contains("points"));
    }
    return Files.write(file, Arrays.copyOf(bytes.array(), bytes.position()));
  }

  private static void ply(ByteBuffer bytes, boolean painted, boolean points) {
    int vertices = points ? POINTS : VERTICES;
    String header = "ply\nformat binary_little_endian 1.0\nelement vertex " + vertices + "\n";
    header += "property float x\nproperty float y\nproperty float z\n";
    if (painted) {
      header += "property float nx\nproperty float ny\nproperty float nz\n";
      header += "property uchar red\nproperty uchar green\nproperty uchar blue\n";
    }
    if (!points) {
      header += "element face " + TRIANGLES + "\nproperty list uchar int vertex_indices\n";
    }
    bytes.put((header + "end_header\n").getBytes(US_ASCII));
    for (int i = 0; i < vertices; i++) {
      putPosition(bytes, i);
      if (painted) {
        bytes.putFloat((float) Math.sin(i % SIDE / 20.0)).putFloat(1).putFloat(0.2f);
        bytes.put((byte) (i % SIDE)).put((byte) (i / SIDE)).put((byte) 90);
      }
    }
    for (int i = 0; !points && i < 3 * TRIANGLES; i += 3) {
      bytes.put((byte) 3).putInt(corner(i)).putInt(corner(i + 1)).putInt(corner(i + 2));
    }
  }

  private static void stl(ByteBuffer bytes) {
    bytes.position(80).putInt(TRIANGLES);
    for (int i = 0; i < 3 * TRIANGLES; i += 3) {
      bytes.put(new byte[12]);
      for (int k = 0; k < 3; k++) {
        putPosition(bytes, corner(i + k));
      }
      bytes.putShort((short) 0);
    }
  }

  private static void glb(ByteBuffer bytes) {
    int length = 12 * (VERTICES + TRIANGLES);
    String json =
        """
        {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}],
         "nodes": [{"mesh": 0, "rotation": [0, 0.6, 0, 0.8]}],
         "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1}]}],
         "accessors": [{"bufferView": 0, "componentType": 5126, "count": %1$s, "type": "VEC3"},
           {"bufferView": 0, "byteOffset": %2$s, "componentType": 5125, "count": %3$s, "type": "SCALAR"}],
         "bufferViews": [{"buffer": 0, "byteLength": %4$s}], "buffers": [{"byteLength": %4$s}]}
        """
            .formatted(VERTICES, 12 * VERTICES, 3 * TRIANGLES, length);
    json += " ".repeat(-json.length() & 3);
    bytes.put("glTF".getBytes(US_ASCII)).putInt(2).putInt(28 + json.length() + length);
    bytes.putInt(json.length()).put(("JSON" + json).getBytes(US_ASCII));
    bytes.putInt(length).put("BIN\0".getBytes(US_ASCII));
    for (int i = 0; i < VERTICES; i++) {
      putPosition(bytes, i);
    }
    for (int i = 0; i < 3 * TRIANGLES; i++) {
      bytes.putInt(corner(i));
    }
  }

  private static void putPosition(ByteBuffer bytes, int vertex) {
    int x = vertex % SIDE;
    int z = vertex / SIDE;
    bytes.putFloat(x).putFloat((float) (40 * Math.abs(Math.sin(x / 30.0) * Math.cos(z / 50.0))));
    bytes.putFloat(z);
  }

  private static int corner(int index) {
    int cell = index / 6;
    int[] offsets = {0, SIDE, 1, 1, SIDE, SIDE + 1};
    return cell / (SIDE - 1) * SIDE + cell % (SIDE - 1) + offsets[index % 6];
  }
}
