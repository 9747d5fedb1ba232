package dev.keel.render.gl.texture;

import static org.lwjgl.opengl.GL33C.GL_R8;
import static org.lwjgl.opengl.GL33C.GL_RED;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.glCompressedTexImage2D;
import static org.lwjgl.opengl.GL33C.glCompressedTexSubImage2D;
import static org.lwjgl.opengl.GL33C.glPixelStorei;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexSubImage2D;

import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import java.nio.ByteBuffer;
import org.joml.Vector4i;
import org.lwjgl.opengl.ARBTextureStorage;
import org.lwjgl.system.MemoryUtil;

/** Sends pixels to the bound texture in strips, so that no size needs a second whole copy. */
final class TexelUpload {
  private static final int STRIP_PIXELS = 4 * Pixels.MAX_SIZE;
  private static final int STRIP_BYTES = STRIP_PIXELS * PixelFormat.RGBA.bytes();

  private final byte[] row = new byte[Pixels.MAX_SIZE * PixelFormat.RGBA.bytes()];
  private final ByteBuffer strip = MemoryUtil.memAlloc(STRIP_BYTES);

  /** The rows that one call sends: whole blocks, for a compressed image. */
  static int rowsInStrip(int width) {
    return STRIP_PIXELS / width & ~3;
  }

  /** Makes room for all mips, which needs OpenGL 4.2 or an extension. */
  void allocateAll(ImageFormat format, int mips, int width, int height) {
    int plain = format == ImageFormat.R8 ? GL_R8 : GL_RGBA8;
    int storage = format.isCompressed() ? BlockFormats.internalFormat(format) : plain;
    ARBTextureStorage.glTexStorage2D(GL_TEXTURE_2D, mips, storage, width, height);
  }

  /** Makes room for one mip. */
  void allocate(ImageFormat format, int mip, int width, int height) {
    if (format.isCompressed()) {
      int bytes = ImageLayout.of(format, width, height).bytes();
      int storage = BlockFormats.internalFormat(format);
      glCompressedTexImage2D(GL_TEXTURE_2D, mip, storage, width, height, 0, bytes, 0L);
    } else if (format == ImageFormat.R8) {
      glTexImage2D(GL_TEXTURE_2D, mip, GL_R8, width, height, 0, GL_RED, GL_UNSIGNED_BYTE, 0L);
    } else {
      glTexImage2D(GL_TEXTURE_2D, mip, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
    }
  }

  /**
   * Updates a mip of {@code width} by {@code height}, which may be smaller than its source.
   *
   * @param area left, top, right and bottom in the source
   */
  void send(Pixels source, int mip, Vector4i area, int width, int height) {
    int left = Texels.firstReduced(area.x, source.width(), width);
    int top = Texels.firstReduced(area.y, source.height(), height);
    int right = Texels.endReduced(area.z, source.width(), width);
    int bottom = Texels.endReduced(area.w, source.height(), height);
    int rowBytes = (right - left) * source.format().bytes();
    int layout = source.format() == PixelFormat.ALPHA ? GL_RED : GL_RGBA;
    unpackTightly();
    for (int y = top; y < bottom; ) {
      int rows = Math.min(bottom - y, STRIP_BYTES / rowBytes);
      for (int line = 0; line < rows; line++) {
        Texels.readRow(source, width, height, left, right, y + line, row);
        strip.put(line * rowBytes, row, 0, rowBytes);
      }
      glTexSubImage2D(
          GL_TEXTURE_2D, mip, left, y, right - left, rows, layout, GL_UNSIGNED_BYTE, strip);
      y += rows;
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
  }

  /** Sends at most {@link #rowsInStrip} rows of a compressed image as they are. */
  void sendBlocks(Image source, int mip, int top, int bottom) {
    ImageLayout layout = source.layout();
    int pitch = layout.rowPitch(mip);
    int bytes = (bottom - top + 3) / 4 * pitch;
    strip.put(0, source.bytes(), layout.offset(0, 0, 0, mip) + top / 4 * pitch, bytes);
    unpackTightly();
    int storage = BlockFormats.internalFormat(layout.format());
    long address = MemoryUtil.memAddress(strip);
    glCompressedTexSubImage2D(
        GL_TEXTURE_2D, mip, 0, top, layout.width(mip), bottom - top, storage, bytes, address);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
  }

  void delete() {
    MemoryUtil.memFree(strip);
  }

  private static void unpackTightly() {
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 0);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 0);
  }
}
