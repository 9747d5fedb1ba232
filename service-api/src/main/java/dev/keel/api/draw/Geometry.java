package dev.keel.api.draw;

/**
 * Vertices, and indices into them of which every three are a triangle, as a renderer reads them.
 * Texture coordinates run from 0, 0 at the texture's top left to 1, 1 at its bottom right corner.
 */
public sealed interface Geometry permits Triangles, Mesh {
  /** The most vertices in one geometry. */
  int MAX_VERTICES = 1 << 23;

  /** The most indices in one geometry. */
  int MAX_INDICES = 3 * MAX_VERTICES;

  int vertexCount();

  int indexCount();

  float x(int vertex);

  float y(int vertex);

  float u(int vertex);

  float v(int vertex);

  /** The vertex's {@linkplain Colors colour}, with straight alpha. */
  int color(int vertex);

  /** The vertex that the index at this position names. */
  int index(int position);
}
