package dev.keel.render.gl;

import static org.lwjgl.opengl.GL33C.GL_ALREADY_SIGNALED;
import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_CONDITION_SATISFIED;
import static org.lwjgl.opengl.GL33C.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_MAP_INVALIDATE_RANGE_BIT;
import static org.lwjgl.opengl.GL33C.GL_MAP_UNSYNCHRONIZED_BIT;
import static org.lwjgl.opengl.GL33C.GL_MAP_WRITE_BIT;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_STREAM_DRAW;
import static org.lwjgl.opengl.GL33C.GL_SYNC_GPU_COMMANDS_COMPLETE;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glClientWaitSync;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteSync;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glDrawRangeElementsBaseVertex;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glFenceSync;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glUnmapBuffer;
import static org.lwjgl.opengl.GL33C.glVertexAttribIPointer;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;
import static org.lwjgl.opengl.GL33C.nglMapBufferRange;

import org.lwjgl.system.MemoryUtil;

/**
 * The buffers through which quads reach the device.
 *
 * <p>Batches are appended to a few buffers in turn. A fence tells whether the device has finished
 * with a buffer when its turn comes again, and only if not is the driver asked for fresh storage.
 * So a frame never waits, and seldom pays for new memory.
 */
final class VertexStream {
  /** The most in one batch: few enough for 16-bit indices and for the processor's cache. */
  static final int QUADS = 2048;

  private static final int STRIDE = Vertices.WORDS_PER_VERTEX * Integer.BYTES;
  private static final int BUFFERS = 8;
  private static final int BUFFER_VERTICES = 4 * QUADS * 4;
  private static final long NO_FENCE = 0;

  private final int vertexArray = glGenVertexArrays();
  private final int indexBuffer = glGenBuffers();
  private final int[] buffers = new int[BUFFERS];
  private final long[] fences = new long[BUFFERS];
  private int current;
  private int used;

  VertexStream() {
    glGenBuffers(buffers);
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indexBuffer);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices(), GL_STATIC_DRAW);
    for (int attribute = 0; attribute < 3; attribute++) {
      glEnableVertexAttribArray(attribute);
    }
    enterBuffer();
    unbind();
  }

  void bind() {
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[current]);
  }

  void unbind() {
    glBindVertexArray(0);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
  }

  /** Draws and empties {@code vertices}. */
  void draw(Vertices vertices) {
    int quads = vertices.quadCount();
    int count = quads * 4;
    if (used + count > BUFFER_VERTICES) {
      fences[current] = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
      current = (current + 1) % BUFFERS;
      enterBuffer();
    }
    int access = GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_UNSYNCHRONIZED_BIT;
    long address =
        nglMapBufferRange(GL_ARRAY_BUFFER, (long) used * STRIDE, (long) count * STRIDE, access);
    if (address == MemoryUtil.NULL) {
      throw new IllegalStateException("the device has no memory left for vertices");
    }
    MemoryUtil.memCopy(vertices.words(), address, 0, quads * Vertices.WORDS_PER_QUAD);
    glUnmapBuffer(GL_ARRAY_BUFFER);
    glDrawRangeElementsBaseVertex(
        GL_TRIANGLES, 0, count - 1, quads * 6, GL_UNSIGNED_SHORT, 0, used);
    used += count;
    vertices.clear();
  }

  void delete() {
    for (long fence : fences) {
      if (fence != NO_FENCE) {
        glDeleteSync(fence);
      }
    }
    glDeleteVertexArrays(vertexArray);
    glDeleteBuffers(buffers);
    glDeleteBuffers(indexBuffer);
  }

  private void enterBuffer() {
    glBindBuffer(GL_ARRAY_BUFFER, buffers[current]);
    if (!takeFinishedFence()) {
      glBufferData(GL_ARRAY_BUFFER, (long) BUFFER_VERTICES * STRIDE, GL_STREAM_DRAW);
    }
    glVertexAttribPointer(0, 2, GL_FLOAT, false, STRIDE, 0);
    glVertexAttribPointer(1, 2, GL_FLOAT, false, STRIDE, 2 * Float.BYTES);
    glVertexAttribIPointer(2, 2, GL_UNSIGNED_INT, STRIDE, 4 * Float.BYTES);
    used = 0;
  }

  /** Whether the current buffer has been used before, and the device has finished with it. */
  private boolean takeFinishedFence() {
    long fence = fences[current];
    if (fence == NO_FENCE) {
      return false;
    }
    int status = glClientWaitSync(fence, 0, 0);
    glDeleteSync(fence);
    fences[current] = NO_FENCE;
    return status == GL_ALREADY_SIGNALED || status == GL_CONDITION_SATISFIED;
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
