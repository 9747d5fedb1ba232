package dev.keel.render.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.nio.IntBuffer;
import org.lwjgl.system.MemoryUtil;

/** The buffers through which quads reach the device. */
final class VertexStream {
  /** Few enough for 16-bit indices and for the processor's cache. */
  static final int QUADS = 2048;

  private static final int STRIDE = Vertices.WORDS_PER_VERTEX * Integer.BYTES;

  private final int vertexArray = glGenVertexArrays();
  private final int vertexBuffer = glGenBuffers();
  private final int indexBuffer = glGenBuffers();
  private final IntBuffer staging = MemoryUtil.memAllocInt(QUADS * Vertices.WORDS_PER_QUAD);

  VertexStream() {
    bind();
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indexBuffer);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices(), GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, false, STRIDE, 0);
    glVertexAttribPointer(1, 2, GL_FLOAT, false, STRIDE, 2 * Float.BYTES);
    glVertexAttribIPointer(2, 2, GL_UNSIGNED_INT, STRIDE, 4 * Float.BYTES);
    for (int attribute = 0; attribute < 3; attribute++) {
      glEnableVertexAttribArray(attribute);
    }
    unbind();
  }

  void bind() {
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer);
  }

  void unbind() {
    glBindVertexArray(0);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
  }

  /** Draws and empties {@code vertices}. */
  void draw(Vertices vertices) {
    int quads = vertices.quadCount();
    vertices.drainTo(staging);
    // Fresh storage each time, so that the driver never waits for the previous draw.
    glBufferData(GL_ARRAY_BUFFER, staging, GL_STREAM_DRAW);
    glDrawRangeElements(GL_TRIANGLES, 0, quads * 4 - 1, quads * 6, GL_UNSIGNED_SHORT, 0);
  }

  void delete() {
    glDeleteVertexArrays(vertexArray);
    glDeleteBuffers(vertexBuffer);
    glDeleteBuffers(indexBuffer);
    MemoryUtil.memFree(staging);
  }

  private static short[] indices() {
    short[] indices = new short[QUADS * 6];
    for (int at = 0, corner = 0; at < indices.length; corner += 4) {
      indices[at++] = (short) corner;
      indices[at++] = (short) (corner + 1);
      indices[at++] = (short) (corner + 2);
      indices[at++] = (short) (corner + 2);
      indices[at++] = (short) (corner + 3);
      indices[at++] = (short) corner;
    }
    return indices;
  }
}
