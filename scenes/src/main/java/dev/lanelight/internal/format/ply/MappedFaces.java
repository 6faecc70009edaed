package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.internal.inplace.Column;
import dev.lanelight.internal.inplace.IndexReader;
import dev.lanelight.internal.parse.ScalarType;
import java.util.Objects;

/** The faces of a PLY file that is read in place, on the guess that all are triangles. */
final class MappedFaces {
  /** Says that the guess was wrong, so that the records after some face are not where expected. */
  static final class NotTrianglesException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotTrianglesException() {
      super("a face is not a triangle");
    }
  }

  private final PlyFaces faces;
  private final MappedElement records;
  private final Column lengths;
  private final IndexReader indices;
  private final Column[] colors;

  /** Whether a record has a one-byte length and then little-endian 32-bit indices. */
  private final boolean packed;

  MappedFaces(PlyFaces faces, MappedElement records) {
    this.faces = faces;
    this.records = records;
    PlyProperty list = records.property(faces.indexList());
    ScalarType lengthType = Objects.requireNonNull(list.lengthType());
    lengths = records.column(faces.indexList(), 0, lengthType);
    indices =
        new IndexReader(records.column(faces.indexList(), lengthType.bytes(), list.type()), 3);
    packed = indices.isPacked() && lengthType.bytes() == 1;
    int[] channels = faces.colorProperties();
    colors = new Column[channels.length];
    for (int i = 0; i < channels.length; i++) {
      colors[i] = records.column(channels[i]);
    }
  }

  long count() {
    return records.count();
  }

  /** Returns whether the guess survives a look at the file's size and at its first face. */
  boolean mayBeTriangles() {
    return records.fits() && lengths.get(0) == MappedElement.LIST_LENGTH;
  }

  void readIndices(PrimitiveBatch batch) {
    indices.read(batch);
  }

  /** Reads a batch of consecutive faces, and tests the guess on them. */
  void readRange(PrimitiveBatch batch) {
    if (!(packed ? indices.readCountedRange(batch) : readAnyRange(batch))) {
      throw new NotTrianglesException();
    }
  }

  /** Throws the error that parsing a face would, if it has a bad index. */
  void check(long face, BinaryBody body) {
    faces.check(body.valuesAt(records.start() + face * records.stride()));
  }

  boolean hasColors() {
    return faces.hasColors();
  }

  boolean hasAlpha() {
    return colors.length > 3;
  }

  /** Finds the scale of the colours. Call this before {@link #packedColor}. */
  void observeColors() {
    FaceColorPacker packer = faces.packer();
    if (packer.needsObserving()) {
      for (long face = 0; face < count(); face++) {
        for (int channel = 0; channel < colors.length; channel++) {
          packer.observe(channel, colors[channel].get((int) face));
        }
      }
    }
  }

  int packedColor(int face) {
    return faces
        .packer()
        .pack(
            colors[0].get(face),
            colors[1].get(face),
            colors[2].get(face),
            hasAlpha() ? colors[3].get(face) : 0);
  }

  private boolean readAnyRange(PrimitiveBatch batch) {
    for (int i = 0; i < batch.count; i++) {
      if (lengths.get(batch.primitives[i]) != MappedElement.LIST_LENGTH) {
        return false;
      }
    }
    indices.read(batch);
    return true;
  }
}
