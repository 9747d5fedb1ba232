package dev.keel.api.draw;

import dev.keel.api.UsageException;
import dev.keel.api.state.Handle;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * Triangles that stay on the device, so that {@link Canvas#mesh} costs the same for any number of
 * them. A renderer copies only what has changed. The whole of a frame shows a mesh as it is when
 * the frame is rendered, also where it was recorded before a change.
 *
 * <p>A vertex is {@link #VERTEX_BYTES} bytes in native order: the floats x, y, u and v, and an int
 * {@linkplain Colors colour}. An index is an int.
 *
 * <p>It needs no disposal. Any thread may create and fill one; once drawn it belongs to the frame
 * thread. A swap carries it by reference, and a save leaves it out.
 */
public final class Mesh implements Geometry, Handle {
  /** The size of a vertex. */
  public static final int VERTEX_BYTES = Triangles.STRIDE * Integer.BYTES;

  private final String name;
  private final MeshBuffer vertices = new MeshBuffer(VERTEX_BYTES);
  private final MeshBuffer indices = new MeshBuffer(Integer.BYTES);

  // The greatest index, taken as unsigned, as of a revision and count of the indices
  private long greatestIndex = -1;
  private long checkedRevision;
  private int checkedCount;

  /** Creates an empty mesh. The name appears in messages and in graphics debuggers. */
  public Mesh(String name) {
    this.name = Objects.requireNonNull(name, "name");
  }

  public String name() {
    return name;
  }

  /** Replaces all of it with a copy of {@code triangles}. */
  public Mesh set(Triangles triangles) {
    resize(triangles.vertexCount(), triangles.indexCount());
    vertices.write(0, triangles.vertices, triangles.vertexCount());
    indices.write(0, triangles.indices, triangles.indexCount());
    return this;
  }

  /** Sets the numbers of vertices and indices. Those that it had stay, and new ones are zero. */
  public Mesh resize(int vertexCount, int indexCount) {
    if (vertexCount < 0
        || vertexCount > MAX_VERTICES
        || indexCount < 0
        || indexCount > MAX_INDICES
        || indexCount % 3 != 0) {
      throw new UsageException(
          this
              + " cannot have "
              + vertexCount
              + " vertices and "
              + indexCount
              + " indices: it takes three indices to a triangle, and up to "
              + MAX_VERTICES
              + " vertices and triangles");
    }
    vertices.resize(vertexCount, MAX_VERTICES);
    indices.resize(indexCount, MAX_INDICES);
    return this;
  }

  /** Replaces one vertex. */
  public Mesh setVertex(int vertex, float x, float y, float u, float v, int color) {
    check("vertices", vertices, vertex, 1);
    vertices.touch(vertex, vertex + 1);
    int at = vertex * VERTEX_BYTES;
    vertices.memory.putFloat(at, x).putFloat(at + 4, y).putFloat(at + 8, u).putFloat(at + 12, v);
    vertices.memory.putInt(at + 16, color);
    return this;
  }

  /** Replaces vertices, from {@code first} on, with those of {@code source}. */
  public Mesh updateVertices(int first, Triangles source) {
    check("vertices", vertices, first, source.vertexCount());
    vertices.write(first, source.vertices, source.vertexCount());
    return this;
  }

  /** Replaces indices, from {@code first} on, with the first {@code count} of an array. */
  public Mesh updateIndices(int first, int[] source, int count) {
    check("indices", indices, first, count);
    Objects.checkFromIndexSize(0, count, source.length);
    indices.write(first, source, count);
    return this;
  }

  /**
   * Opens vertices for reading and writing in place, and counts them as changed. Finish with the
   * buffer before the mesh is next drawn, resized or mapped; there is nothing to unmap.
   *
   * @return a direct buffer whose position and limit enclose the vertices
   */
  public ByteBuffer mapVertices(int first, int count) {
    check("vertices", vertices, first, count);
    return vertices.map(first, first + count);
  }

  /** Like {@link #mapVertices}, for indices. */
  public ByteBuffer mapIndices(int first, int count) {
    check("indices", indices, first, count);
    return indices.map(first, first + count);
  }

  /** For renderers: the vertices. */
  public MeshBuffer vertices() {
    return vertices;
  }

  /** For renderers: the indices. */
  public MeshBuffer indices() {
    return indices;
  }

  /** Whether every index names one of its vertices. */
  public boolean isDrawable() {
    if (checkedRevision != indices.revision() || checkedCount != indices.count()) {
      checkedRevision = indices.revision();
      checkedCount = indices.count();
      greatestIndex = -1;
      for (int position = 0; position < checkedCount; position++) {
        greatestIndex = Math.max(greatestIndex, Integer.toUnsignedLong(index(position)));
      }
    }
    return greatestIndex < vertices.count();
  }

  @Override
  public int vertexCount() {
    return vertices.count();
  }

  @Override
  public int indexCount() {
    return indices.count();
  }

  @Override
  public float x(int vertex) {
    return vertices.memory.getFloat(vertex * VERTEX_BYTES);
  }

  @Override
  public float y(int vertex) {
    return vertices.memory.getFloat(vertex * VERTEX_BYTES + 4);
  }

  @Override
  public float u(int vertex) {
    return vertices.memory.getFloat(vertex * VERTEX_BYTES + 8);
  }

  @Override
  public float v(int vertex) {
    return vertices.memory.getFloat(vertex * VERTEX_BYTES + 12);
  }

  @Override
  public int color(int vertex) {
    return vertices.memory.getInt(vertex * VERTEX_BYTES + 16);
  }

  @Override
  public int index(int position) {
    return indices.memory.getInt(position * Integer.BYTES);
  }

  @Override
  public String toString() {
    return "the mesh " + name;
  }

  void checkDrawable(int firstIndex, int count) {
    check("indices", indices, firstIndex, count);
    if (firstIndex % 3 != 0 || count % 3 != 0) {
      throw new UsageException(
          count + " indices from " + firstIndex + " are not whole triangles of " + this);
    }
    if (!isDrawable()) {
      throw new UsageException(
          this + " has the index " + (int) greatestIndex + ", but " + vertexCount() + " vertices");
    }
  }

  private void check(String what, MeshBuffer buffer, int first, int count) {
    if (first < 0 || count < 0 || count > buffer.count() - first) {
      throw new UsageException(
          this + " has " + buffer.count() + " " + what + ", so not " + count + " from " + first);
    }
  }
}
