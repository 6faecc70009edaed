package dev.lanelight.internal.geometry;

/** A corner names a vertex that the mesh does not have. */
public final class VertexIndexException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final long primitive;
  private final int corner;
  private final int vertex;

  VertexIndexException(long primitive, int corner, int vertex, long vertexCount) {
    super("vertex " + vertex + " is out of range: there are " + vertexCount + " vertices");
    this.primitive = primitive;
    this.corner = corner;
    this.vertex = vertex;
  }

  public long primitive() {
    return primitive;
  }

  public int corner() {
    return corner;
  }

  /** Returns the index's 32 bits, which a format may mean as signed or as unsigned. */
  public int vertex() {
    return vertex;
  }
}
