package dev.keel.render.gl.flat;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL33C.glDrawRangeElementsBaseVertex;
import static org.lwjgl.opengl.GL33C.glUnmapBuffer;

import dev.keel.api.render.ResourceType;
import dev.keel.render.gl.buffer.DeviceBuffer;
import dev.keel.render.gl.buffer.StreamBuffer;
import dev.keel.render.gl.device.Device;
import java.nio.ShortBuffer;
import org.lwjgl.system.MemoryUtil;

/** Sends batches to the device. Those that are all quads share one set of indices. */
final class VertexStream {
  /** The most in one batch: few enough for 16-bit indices and for the processor's cache. */
  static final int QUADS = 2048;

  private static final int STRIDE = Vertices.WORDS_PER_VERTEX * Integer.BYTES;
  private static final int BATCHES_IN_A_BUFFER = 4;

  private final Device device;
  private final VertexArray array;
  private final DeviceBuffer quadIndices;
  private final StreamBuffer vertexBuffers;
  private final StreamBuffer indexBuffers;

  VertexStream(Device device) {
    this.device = device;
    array = new VertexArray(device, "batches", STRIDE);
    int room = BATCHES_IN_A_BUFFER * QUADS;
    vertexBuffers =
        new StreamBuffer(device, ResourceType.VERTEX_BUFFER, "batch vertices", room * 4 * STRIDE);
    int indexBytes = room * Vertices.MOST_INDICES_PER_QUAD * Short.BYTES;
    indexBuffers = new StreamBuffer(device, ResourceType.INDEX_BUFFER, "batch indices", indexBytes);
    quadIndices = indexQuads(device);
  }

  void draw(Vertices vertices) {
    int count = vertices.count();
    int vertexBuffer = vertexBuffers.reserve(count * STRIDE);
    device.state().bindArrayBuffer(vertexBuffer);
    long address = vertexBuffers.map(GL_ARRAY_BUFFER);
    MemoryUtil.memCopy(vertices.words(), address, 0, count * Vertices.WORDS_PER_VERTEX);
    glUnmapBuffer(GL_ARRAY_BUFFER);

    int indices = vertices.indexCount();
    long offset = 0;
    if (vertices.isAllQuads()) {
      array.bind(vertexBuffer, quadIndices.name());
    } else {
      // Some devices want indices to begin at a multiple of four bytes.
      array.bind(vertexBuffer, indexBuffers.reserve((indices + 1) / 2 * Integer.BYTES));
      offset = indexBuffers.offset();
      MemoryUtil.memCopy(vertices.indices(), indexBuffers.map(GL_ELEMENT_ARRAY_BUFFER), 0, indices);
      glUnmapBuffer(GL_ELEMENT_ARRAY_BUFFER);
    }
    int base = vertexBuffers.offset() / STRIDE;
    glDrawRangeElementsBaseVertex(
        GL_TRIANGLES, 0, count - 1, indices, GL_UNSIGNED_SHORT, offset, base);
    device.tally().draw(indices);
  }

  void release() {
    array.delete();
    vertexBuffers.release();
    indexBuffers.release();
    device.resources().release(quadIndices);
  }

  private static DeviceBuffer indexQuads(Device device) {
    short[] indices = new short[QUADS * 6];
    for (int quad = 0; quad < QUADS; quad++) {
      Vertices.indexQuad(indices, quad * 6, quad * 4);
    }
    int bytes = indices.length * Short.BYTES;
    DeviceBuffer buffer =
        DeviceBuffer.create(
            device, ResourceType.INDEX_BUFFER, "quad indices", bytes, DeviceBuffer.Usage.STATIC);
    ShortBuffer memory = MemoryUtil.memAllocShort(indices.length).put(0, indices);
    buffer.update(0, MemoryUtil.memAddress(memory), bytes);
    MemoryUtil.memFree(memory);
    return buffer;
  }
}
