package dev.keel.render.gl.texture;

import static org.lwjgl.opengl.GL33C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_REPEAT;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL33C.glTexParameteri;

import dev.keel.api.draw.Sampling;

/**
 * A 2D texture on the device as a draw sees it, whoever has made it.
 *
 * @param name its name in OpenGL
 * @param texels how its texels differ from premultiplied sRGB: some of the bits below
 */
public record Picture(int name, int width, int height, Sampling sampling, int texels) {
  /** The texels have straight alpha. */
  public static final int STRAIGHT = 1;

  /** The texels are linear light, and opaque. */
  public static final int LINEAR = 2;

  /** The texels run from -1 to 1, and are opaque. */
  public static final int SIGNED = 4;

  /** With {@link #SIGNED}: there is no blue channel. */
  public static final int NO_BLUE = 8;

  /** Makes the bound texture filter and wrap as asked. */
  public static void applySampling(Sampling sampling) {
    int filter = sampling.smooth() ? GL_LINEAR : GL_NEAREST;
    int wrap = sampling.repeat() ? GL_REPEAT : GL_CLAMP_TO_EDGE;
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    glTexParameteri(
        GL_TEXTURE_2D,
        GL_TEXTURE_MIN_FILTER,
        sampling.mipmaps() ? GL_LINEAR_MIPMAP_LINEAR : filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
  }
}
