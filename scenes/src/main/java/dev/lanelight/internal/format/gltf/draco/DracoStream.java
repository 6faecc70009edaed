package dev.lanelight.internal.format.gltf.draco;

import com.openize.drako.Draco;
import com.openize.drako.DracoMesh;
import com.openize.drako.DracoPointCloud;
import com.openize.drako.DrakoException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.zip.DataFormatException;

/** A decoded Draco mesh or point cloud. */
public final class DracoStream {
  /** The least that a vertex or a triangle decodes to: three floats or ints. */
  private static final int ELEMENT_BYTES = 12;

  // The time allowed to a stream, and to each of its elements: many times what they take.
  private static final Duration BASE_TIME = Duration.ofSeconds(2);
  private static final Duration TIME_EACH = Duration.ofNanos(100_000);

  private final DracoPointCloud decoded;
  private final List<DracoAttribute> attributes = new ArrayList<>();

  /**
   * Decodes a stream. Several threads may each decode one.
   *
   * @param budget hears about how many bytes the stream says it holds, before they are allocated
   */
  public DracoStream(byte[] stream, LongConsumer budget) throws DataFormatException {
    ByteBuffer in = ByteBuffer.wrap(stream).order(ByteOrder.LITTLE_ENDIAN);
    try {
      DracoHeader header = DracoHeader.read(in);
      budget.accept(ELEMENT_BYTES * (header.vertices() + header.triangles()));
      Duration limit =
          BASE_TIME.plus(
              TIME_EACH.multipliedBy(header.vertices() + header.triangles() + stream.length / 4));
      if (header.kdTree()) {
        KdTreeAttributes kdTree = new KdTreeAttributes(stream, in, header.vertices());
        decoded = Watchdog.run(() -> decode(kdTree.merged(), attributes), limit);
        attributes.addAll(kdTree.split(attributes.removeFirst()));
      } else {
        decoded = Watchdog.run(() -> decode(stream, attributes), limit);
      }
    } catch (BufferUnderflowException cutOff) {
      throw new DataFormatException();
    }
  }

  public int vertexCount() {
    return decoded.getNumPoints();
  }

  public List<DracoAttribute> attributes() {
    return attributes;
  }

  /** Returns the unchecked corners of separate triangles; none for a point cloud. */
  public int[] triangles() {
    if (!(decoded instanceof DracoMesh mesh)) {
      return new int[0];
    }
    int[] corners = new int[3 * mesh.getNumFaces()];
    Arrays.setAll(corners, mesh::readCorner);
    return corners;
  }

  /** The library answers damage with null, with any exception, or with attributes half filled. */
  private static DracoPointCloud decode(byte[] stream, List<DracoAttribute> attributes)
      throws DataFormatException {
    try {
      DracoPointCloud decoded = Draco.decode(stream);
      if (decoded == null || decoded.getNumPoints() < 0 || decoded.getNumAttributes() == 0) {
        throw new DataFormatException();
      }
      for (int i = 0; i < decoded.getNumAttributes(); i++) {
        attributes.add(DracoAttribute.of(decoded.attribute(i), decoded.getNumPoints()));
      }
      return decoded;
    } catch (DrakoException | RuntimeException e) {
      throw new DataFormatException();
    }
  }
}
