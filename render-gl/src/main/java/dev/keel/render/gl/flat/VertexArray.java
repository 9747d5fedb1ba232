package dev.keel.render.gl.flat;

import static org.lwjgl.opengl.GL33C.GL_ELEMENT_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glVertexAttribIPointer;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import dev.keel.render.gl.device.DebugMarks;
import dev.keel.render.gl.device.Device;

/** The attributes that keel/vertex.glsl declares. Vertices without a style have 0 for it. */
final class VertexArray {
  private static final int COLOR_OFFSET = 4 * Float.BYTES;

  private final Device device;
  private final String label;
  private final int stride;
  private final int name = glGenVertexArrays();
  private int vertexBuffer;
  private int indexBuffer;

  VertexArray(Device device, String label, int stride) {
    this.device = device;
    this.label = label;
    this.stride = stride;
  }

  /** Binds it, pointing at these buffers. */
  void bind(int vertices, int indices) {
    device.state().bindVertexArray(name);
    if (vertexBuffer == 0) {
      DebugMarks.label(DebugMarks.Kind.VERTEX_ARRAY, name, label);
      for (int attribute = 0; attribute < 3; attribute++) {
        glEnableVertexAttribArray(attribute);
      }
    }
    if (vertices != vertexBuffer) {
      vertexBuffer = vertices;
      device.state().bindArrayBuffer(vertices);
      glVertexAttribPointer(0, 2, GL_FLOAT, false, stride, 0);
      glVertexAttribPointer(1, 2, GL_FLOAT, false, stride, 2 * Float.BYTES);
      int words = (stride - COLOR_OFFSET) / Integer.BYTES;
      glVertexAttribIPointer(2, words, GL_UNSIGNED_INT, stride, COLOR_OFFSET);
    }
    if (device.tally().change(indices != indexBuffer)) {
      indexBuffer = indices;
      glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices);
    }
  }

  /** Forgets its buffers, one of whose names may have come to mean another. */
  void unpoint() {
    vertexBuffer = 0;
    indexBuffer = 0;
  }

  /** It holds no memory, so it goes at once; but only between frames. */
  void delete() {
    glDeleteVertexArrays(name);
  }
}
