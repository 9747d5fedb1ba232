package dev.keel.api.draw;

import dev.keel.api.UsageException;
import java.util.Arrays;

/**
 * A growing list of triangles, for {@link Canvas#triangles} or to fill a {@link Mesh}. Clear it and
 * use it again: once it has grown to fit, it allocates nothing.
 *
 * <p>Any one thread may use it at a time. A swap copies it, and a save leaves it out.
 */
public final class Triangles implements Geometry {
  /** The ints of one vertex, laid out as in a {@link Mesh}. */
  static final int STRIDE = 5;

  int[] vertices = new int[16 * STRIDE];
  int[] indices = new int[48];
  private int vertexCount;
  private int indexCount;

  /** Removes all vertices and triangles. */
  public Triangles clear() {
    vertexCount = 0;
    indexCount = 0;
    return this;
  }

  /** Adds a vertex for an untextured triangle, and returns its number. */
  public int vertex(float x, float y, int color) {
    return vertex(x, y, 0, 0, color);
  }

  /** Adds a vertex, and returns its number. */
  public int vertex(float x, float y, float u, float v, int color) {
    int at = vertexCount * STRIDE;
    if (at == vertices.length) {
      reserve(1, 0);
    }
    int[] into = vertices;
    into[at] = Float.floatToRawIntBits(x);
    into[at + 1] = Float.floatToRawIntBits(y);
    into[at + 2] = Float.floatToRawIntBits(u);
    into[at + 3] = Float.floatToRawIntBits(v);
    into[at + 4] = color;
    return vertexCount++;
  }

  /** Adds a triangle, of either winding, between vertices that have been added. */
  public Triangles triangle(int a, int b, int c) {
    if ((a | b | c) < 0 || a >= vertexCount || b >= vertexCount || c >= vertexCount) {
      throw new UsageException(
          "the triangle " + a + ", " + b + ", " + c + " names a vertex that is not among " + this);
    }
    if (indexCount == indices.length) {
      reserve(0, 3);
    }
    indices[indexCount++] = a;
    indices[indexCount++] = b;
    indices[indexCount++] = c;
    return this;
  }

  /** Adds the two triangles of a convex quadrilateral, whose corners are given going round. */
  public Triangles quad(int a, int b, int c, int d) {
    return triangle(a, b, c).triangle(a, c, d);
  }

  /** Adds all of another list, with its colours multiplied by {@code tint}. */
  public Triangles append(Triangles other, int tint) {
    int moreVertices = other.vertexCount;
    int moreIndices = other.indexCount;
    reserve(moreVertices, moreIndices);
    int start = vertexCount * STRIDE;
    int length = moreVertices * STRIDE;
    System.arraycopy(other.vertices, 0, vertices, start, length);
    for (int at = start + 4; tint != Colors.WHITE && at < start + length; at += STRIDE) {
      vertices[at] = Colors.multiply(vertices[at], tint);
    }
    for (int i = 0; i < moreIndices; i++) {
      indices[indexCount + i] = other.indices[i] + vertexCount;
    }
    vertexCount += moreVertices;
    indexCount += moreIndices;
    return this;
  }

  @Override
  public int vertexCount() {
    return vertexCount;
  }

  @Override
  public int indexCount() {
    return indexCount;
  }

  @Override
  public float x(int vertex) {
    return Float.intBitsToFloat(vertices[vertex * STRIDE]);
  }

  @Override
  public float y(int vertex) {
    return Float.intBitsToFloat(vertices[vertex * STRIDE + 1]);
  }

  @Override
  public float u(int vertex) {
    return Float.intBitsToFloat(vertices[vertex * STRIDE + 2]);
  }

  @Override
  public float v(int vertex) {
    return Float.intBitsToFloat(vertices[vertex * STRIDE + 3]);
  }

  @Override
  public int color(int vertex) {
    return vertices[vertex * STRIDE + 4];
  }

  @Override
  public int index(int position) {
    return indices[position];
  }

  @Override
  public String toString() {
    return vertexCount + " vertices in " + indexCount / 3 + " triangles";
  }

  private void reserve(int moreVertices, int moreIndices) {
    int vertexTotal = vertexCount + moreVertices;
    int indexTotal = indexCount + moreIndices;
    if (vertexTotal > MAX_VERTICES || indexTotal > MAX_INDICES) {
      throw new UsageException(
          "a frame or a list of triangles holds at most "
              + MAX_VERTICES
              + " vertices and as many triangles");
    }
    if (vertexTotal * STRIDE > vertices.length) {
      vertices = Arrays.copyOf(vertices, Math.min(MAX_VERTICES, 2 * vertexTotal) * STRIDE);
    }
    if (indexTotal > indices.length) {
      indices = Arrays.copyOf(indices, Math.min(MAX_INDICES, 2 * indexTotal));
    }
  }
}
