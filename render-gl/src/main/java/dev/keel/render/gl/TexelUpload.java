package dev.keel.render.gl;

import static org.lwjgl.opengl.GL33C.GL_RED;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.glPixelStorei;
import static org.lwjgl.opengl.GL33C.glTexSubImage2D;

import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import java.nio.ByteBuffer;
import org.joml.Vector4i;
import org.lwjgl.system.MemoryUtil;

/** Sends pixels to the bound texture in strips, so that no size needs a second whole copy. */
final class TexelUpload {
  private static final int STRIP_BYTES = 4 * Pixels.MAX_SIZE * PixelFormat.RGBA.bytes();

  private final byte[] row = new byte[Pixels.MAX_SIZE * PixelFormat.RGBA.bytes()];
  private final ByteBuffer strip = MemoryUtil.memAlloc(STRIP_BYTES);

  /** OpenGL's name for the order of a format's bytes. */
  static int layout(PixelFormat format) {
    return format == PixelFormat.ALPHA ? GL_RED : GL_RGBA;
  }

  /**
   * Updates a texture of {@code width} by {@code height}, which may be smaller than its source.
   *
   * @param area left, top, right and bottom in the source
   */
  void send(Pixels source, Vector4i area, int width, int height) {
    int left = Texels.firstReduced(area.x, source.width(), width);
    int top = Texels.firstReduced(area.y, source.height(), height);
    int right = Texels.endReduced(area.z, source.width(), width);
    int bottom = Texels.endReduced(area.w, source.height(), height);
    int rowBytes = (right - left) * source.format().bytes();
    int layout = layout(source.format());

    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 0);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 0);
    for (int y = top; y < bottom; ) {
      int rows = Math.min(bottom - y, STRIP_BYTES / rowBytes);
      for (int line = 0; line < rows; line++) {
        Texels.readRow(source, width, height, left, right, y + line, row);
        strip.put(line * rowBytes, row, 0, rowBytes);
      }
      glTexSubImage2D(
          GL_TEXTURE_2D, 0, left, y, right - left, rows, layout, GL_UNSIGNED_BYTE, strip);
      y += rows;
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
  }

  void delete() {
    MemoryUtil.memFree(strip);
  }
}
