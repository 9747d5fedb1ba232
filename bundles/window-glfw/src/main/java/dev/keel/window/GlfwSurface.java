package dev.keel.window;

import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.opengl.GL33C.GL_BACK;
import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_FALSE;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_SRGB;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_RASTERIZER_DISCARD;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RGB8;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SWAP_BYTES;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glDrawBuffer;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glPixelStorei;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexSubImage2D;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.keel.api.UsageException;
import dev.keel.api.draw.DrawList;
import dev.keel.api.window.Surface;

/**
 * Presents frames. An image from memory goes through a texture and a framebuffer blit, which needs
 * no shader and which little OpenGL state affects. The two objects exist only while images come.
 */
final class GlfwSurface implements Surface {
  private final long window;
  private final long sharedContext;
  private final DrawList frame;
  private int texture;
  private int framebuffer;
  private int textureWidth;
  private int textureHeight;

  GlfwSurface(long window, long sharedContext, DrawList frame) {
    this.sharedContext = sharedContext;
    this.window = window;
    this.frame = frame;
  }

  @Override
  public long glfwWindow() {
    return window;
  }

  @Override
  public long sharedContext() {
    return sharedContext;
  }

  @Override
  public void present() {
    release();
    glfwSwapBuffers(window);
  }

  @Override
  public void present(int[] pixels, int width, int height) {
    if (width < 1 || height < 1 || (long) width * height > pixels.length) {
      throw new UsageException(
          "cannot present " + pixels.length + " pixels as an image of " + width + "x" + height);
    }
    resetState();
    if (width != textureWidth || height != textureHeight) {
      allocate(width, height);
    }
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexSubImage2D(
        GL_TEXTURE_2D, 0, 0, 0, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
    glBindTexture(GL_TEXTURE_2D, 0);

    int right = frame.pixelWidth();
    int top = frame.pixelHeight();
    int filter = width == right && height == top ? GL_NEAREST : GL_LINEAR;
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glBlitFramebuffer(0, 0, width, height, 0, top, right, 0, GL_COLOR_BUFFER_BIT, filter);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    glfwSwapBuffers(window);
  }

  /** Deletes the OpenGL objects, if there are any. */
  void release() {
    if (texture != 0) {
      glDeleteFramebuffers(framebuffer);
      glDeleteTextures(texture);
      framebuffer = 0;
      texture = 0;
      textureWidth = 0;
      textureHeight = 0;
    }
  }

  private void allocate(int width, int height) {
    int limit = glGetInteger(GL_MAX_TEXTURE_SIZE);
    if (Math.max(width, height) > limit) {
      throw new UsageException(
          "cannot present an image of "
              + width
              + "x"
              + height
              + ": this device's limit is "
              + limit);
    }
    release();
    texture = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, texture);
    // With no alpha channel here, the window's comes out opaque.
    glTexImage2D(
        GL_TEXTURE_2D, 0, GL_RGB8, width, height, 0, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, NULL);
    framebuffer = glGenFramebuffers();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    textureWidth = width;
    textureHeight = height;
  }

  /** Undoes all that a renderer may have set and that bears on an upload or a blit. */
  private static void resetState() {
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 0);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 0);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_FALSE);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glDrawBuffer(GL_BACK);
    glColorMask(true, true, true, true);
    glDisable(GL_SCISSOR_TEST);
    glDisable(GL_FRAMEBUFFER_SRGB);
    glDisable(GL_RASTERIZER_DISCARD);
  }
}
