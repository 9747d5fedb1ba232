package dev.keel.render.gl;

import static org.lwjgl.opengl.GL33C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_R8;
import static org.lwjgl.opengl.GL33C.GL_RED;
import static org.lwjgl.opengl.GL33C.GL_REPEAT;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_SWIZZLE_A;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_SWIZZLE_B;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_SWIZZLE_G;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WIDTH;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGenerateMipmap;
import static org.lwjgl.opengl.GL33C.glGetTexLevelParameteri;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexParameteri;

import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import org.joml.Vector4i;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The device's copy of one texture, premultiplied. It must not refer to that texture. */
final class DeviceTexture {
  private static final Logger LOG = LoggerFactory.getLogger(DeviceTexture.class);
  private static final long NEVER = -1;

  private final int name = glGenTextures();
  private final Sampling sampling;
  private final int width;
  private final int height;
  private final Vector4i area = new Vector4i();
  private long revision = NEVER;

  DeviceTexture(Texture texture, int sizeLimit) {
    sampling = texture.sampling();
    width = Math.min(texture.width(), sizeLimit);
    height = Math.min(texture.height(), sizeLimit);
    if (width < texture.width() || height < texture.height()) {
      LOG.warn(
          "A {}x{} texture is shown at {}x{}, as a side holds at most {} texels",
          texture.width(),
          texture.height(),
          width,
          height,
          sizeLimit);
    }
  }

  int name() {
    return name;
  }

  Sampling sampling() {
    return sampling;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** Uploads what has changed in the texture since the last call. */
  void refresh(Texture texture, TexelUpload upload) {
    if (revision == texture.revision()) {
      return;
    }
    glBindTexture(GL_TEXTURE_2D, name);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    if (revision == NEVER) {
      allocate(texture.pixels().format());
      area.set(0, 0, texture.width(), texture.height());
    } else {
      texture.changedSince(revision, area);
    }
    upload.send(texture.pixels(), area, width, height);
    if (sampling.mipmaps()) {
      glGenerateMipmap(GL_TEXTURE_2D);
    }
    glBindTexture(GL_TEXTURE_2D, 0);
    revision = texture.revision();
  }

  void delete() {
    glDeleteTextures(name);
  }

  private void allocate(PixelFormat format) {
    int filter = sampling.smooth() ? GL_LINEAR : GL_NEAREST;
    int wrap = sampling.repeat() ? GL_REPEAT : GL_CLAMP_TO_EDGE;
    set(GL_TEXTURE_MAG_FILTER, filter);
    set(GL_TEXTURE_MIN_FILTER, sampling.mipmaps() ? GL_LINEAR_MIPMAP_LINEAR : filter);
    set(GL_TEXTURE_WRAP_S, wrap);
    set(GL_TEXTURE_WRAP_T, wrap);
    int storage = GL_RGBA8;
    if (format == PixelFormat.ALPHA) {
      // Premultiplied white is its alpha in every channel.
      storage = GL_R8;
      set(GL_TEXTURE_SWIZZLE_G, GL_RED);
      set(GL_TEXTURE_SWIZZLE_B, GL_RED);
      set(GL_TEXTURE_SWIZZLE_A, GL_RED);
    }
    int layout = TexelUpload.layout(format);
    glTexImage2D(GL_TEXTURE_2D, 0, storage, width, height, 0, layout, GL_UNSIGNED_BYTE, 0L);
    if (glGetTexLevelParameteri(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH) != width) {
      throw new IllegalStateException(
          "the device has no memory left for a " + width + "x" + height + " texture");
    }
  }

  private static void set(int parameter, int value) {
    glTexParameteri(GL_TEXTURE_2D, parameter, value);
  }
}
