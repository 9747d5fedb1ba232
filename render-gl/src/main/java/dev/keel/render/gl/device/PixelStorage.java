package dev.keel.render.gl.device;

import static org.lwjgl.opengl.GL33C.GL_PACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_PACK_IMAGE_HEIGHT;
import static org.lwjgl.opengl.GL33C.GL_PACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_PACK_SKIP_IMAGES;
import static org.lwjgl.opengl.GL33C.GL_PACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_PACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.GL_PACK_SWAP_BYTES;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_PACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_PACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_IMAGE_HEIGHT;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_IMAGES;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SWAP_BYTES;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glPixelStorei;

/**
 * The state that bears on sending and reading pixels. An instance holds a game's values while the
 * renderer works in the middle of that game's calls.
 */
public final class PixelStorage {
  private static final int[] PARAMETERS = {
    GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT,
    GL_UNPACK_ROW_LENGTH, GL_PACK_ROW_LENGTH,
    GL_UNPACK_IMAGE_HEIGHT, GL_PACK_IMAGE_HEIGHT,
    GL_UNPACK_SKIP_PIXELS, GL_PACK_SKIP_PIXELS,
    GL_UNPACK_SKIP_ROWS, GL_PACK_SKIP_ROWS,
    GL_UNPACK_SKIP_IMAGES, GL_PACK_SKIP_IMAGES,
    GL_UNPACK_SWAP_BYTES, GL_PACK_SWAP_BYTES
  };

  private static final PixelStorage INITIAL = new PixelStorage();

  private final int[] values = new int[PARAMETERS.length];
  private int packBuffer;
  private int unpackBuffer;

  /** Holds the values of a new context. */
  public PixelStorage() {
    values[0] = 4;
    values[1] = 4;
  }

  /** Gives the context the values of a new one. */
  public static void reset() {
    INITIAL.restore();
  }

  /** Takes the context's values. */
  public void save() {
    packBuffer = glGetInteger(GL_PIXEL_PACK_BUFFER_BINDING);
    unpackBuffer = glGetInteger(GL_PIXEL_UNPACK_BUFFER_BINDING);
    for (int i = 0; i < PARAMETERS.length; i++) {
      values[i] = glGetInteger(PARAMETERS[i]);
    }
  }

  /** Gives the context the values that it holds. */
  public void restore() {
    glBindBuffer(GL_PIXEL_PACK_BUFFER, packBuffer);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, unpackBuffer);
    for (int i = 0; i < PARAMETERS.length; i++) {
      glPixelStorei(PARAMETERS[i], values[i]);
    }
  }
}
