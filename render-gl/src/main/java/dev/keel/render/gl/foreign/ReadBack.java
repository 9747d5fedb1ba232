package dev.keel.render.gl.foreign;

import static org.lwjgl.opengl.GL33C.GL_BUFFER_SIZE;
import static org.lwjgl.opengl.GL33C.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_INT;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_DEPTH_SIZE;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_HEIGHT;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_RED_TYPE;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WIDTH;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glGetBufferParameteri;
import static org.lwjgl.opengl.GL33C.glGetBufferSubData;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glGetTexImage;
import static org.lwjgl.opengl.GL33C.glGetTexLevelParameteri;

import dev.keel.api.UsageException;
import dev.keel.api.draw.Mesh;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.TextureData;
import dev.keel.render.gl.device.PixelStorage;
import dev.keel.render.gl.texture.Picture;
import java.nio.ByteBuffer;
import java.util.List;
import org.lwjgl.system.MemoryUtil;

/** Copies what a game has put into its own objects. It leaves all state as it finds it. */
final class ReadBack {
  private ReadBack() {}

  /**
   * Sets a texture's sampling, and reads its largest mip.
   *
   * @throws UsageException if it is not a 2D colour texture with storage
   */
  static TextureData texture(int name, Sampling sampling, boolean premultiplied) {
    int bound = glGetInteger(GL_TEXTURE_BINDING_2D);
    try {
      glBindTexture(GL_TEXTURE_2D, name);
      if (glGetInteger(GL_TEXTURE_BINDING_2D) != name) {
        ForeignCalls.takeError();
        throw new UsageException("cannot adopt " + name + ": it is not a GL_TEXTURE_2D");
      }
      int width = level(GL_TEXTURE_WIDTH);
      int height = level(GL_TEXTURE_HEIGHT);
      if (width == 0 || height == 0 || Math.max(width, height) > Pixels.MAX_SIZE) {
        throw new UsageException("cannot adopt " + name + ": its size is " + width + "x" + height);
      }
      int type = level(GL_TEXTURE_RED_TYPE);
      if (type == GL_INT || type == GL_UNSIGNED_INT || level(GL_TEXTURE_DEPTH_SIZE) > 0) {
        throw new UsageException("cannot adopt " + name + ": it holds depths or integers");
      }
      Picture.applySampling(sampling);
      Pixels pixels = read(width, height, premultiplied);
      return TextureData.of("adopted texture " + name, List.of(pixels), sampling);
    } finally {
      glBindTexture(GL_TEXTURE_2D, bound);
    }
  }

  /** The whole vertices that a buffer has room for. */
  static int vertexCount(int name) {
    int bound = glGetInteger(GL_COPY_READ_BUFFER);
    glBindBuffer(GL_COPY_READ_BUFFER, name);
    int bytes = glGetBufferParameteri(GL_COPY_READ_BUFFER, GL_BUFFER_SIZE);
    glBindBuffer(GL_COPY_READ_BUFFER, bound);
    return bytes / Mesh.VERTEX_BYTES;
  }

  /** Fills as many of a mesh's vertices as the buffer has. */
  static void vertices(int name, Mesh mesh) {
    int count = Math.min(vertexCount(name), mesh.vertexCount());
    int bound = glGetInteger(GL_COPY_READ_BUFFER);
    glBindBuffer(GL_COPY_READ_BUFFER, name);
    glGetBufferSubData(GL_COPY_READ_BUFFER, 0, mesh.mapVertices(0, count));
    glBindBuffer(GL_COPY_READ_BUFFER, bound);
  }

  private static Pixels read(int width, int height, boolean premultiplied) {
    Pixels pixels = new Pixels(width, height, PixelFormat.RGBA);
    byte[] bytes = pixels.bytes();
    ByteBuffer memory = MemoryUtil.memCalloc(bytes.length);
    PixelStorage storage = new PixelStorage();
    storage.save();
    try {
      PixelStorage.reset();
      glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, memory);
      memory.get(0, bytes);
    } finally {
      storage.restore();
      MemoryUtil.memFree(memory);
    }
    for (int at = 0; premultiplied && at < bytes.length; at += 4) {
      int alpha = bytes[at + 3] & 0xff;
      for (int channel = at; alpha != 0 && alpha != 0xff && channel < at + 3; channel++) {
        bytes[channel] = (byte) Math.min(255, ((bytes[channel] & 0xff) * 255 + alpha / 2) / alpha);
      }
    }
    return pixels;
  }

  private static int level(int parameter) {
    return glGetTexLevelParameteri(GL_TEXTURE_2D, 0, parameter);
  }
}
