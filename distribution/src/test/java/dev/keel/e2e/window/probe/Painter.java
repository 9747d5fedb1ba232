package dev.keel.e2e.window.probe;

import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_NONE;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_RASTERIZER_DISCARD;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE3;
import static org.lwjgl.opengl.GL33C.GL_TRUE;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_SWAP_BYTES;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL33C.glDrawBuffer;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGetError;
import static org.lwjgl.opengl.GL33C.glIsFramebuffer;
import static org.lwjgl.opengl.GL33C.glIsTexture;
import static org.lwjgl.opengl.GL33C.glPixelStorei;
import static org.lwjgl.opengl.GL33C.glScissor;
import static org.lwjgl.opengl.GL33C.glViewport;

import dev.keel.api.window.Surface;
import java.util.stream.IntStream;

/** A renderer with bad manners: it presents an image from memory in a hostile OpenGL state. */
final class Painter {
  /** Red and green above blue and white, with an alpha that must be ignored. */
  private static final int[] IMAGE = {0x00ff0000, 0x8000ff00, 0xff0000ff, 0x00ffffff};

  private Painter() {}

  static void paint(Surface surface) {
    int buffer = glGenBuffers();
    int framebuffer = glGenFramebuffers();
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glDrawBuffer(GL_NONE);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 1);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    glActiveTexture(GL_TEXTURE3);
    glColorMask(false, false, false, false);
    glScissor(0, 0, 1, 1);
    glEnable(GL_SCISSOR_TEST);
    glEnable(GL_RASTERIZER_DISCARD);
    glViewport(0, 0, 1, 1);
    surface.present(IMAGE, 2, 2);
    glDeleteBuffers(buffer);
    glDeleteFramebuffers(framebuffer);
  }

  /** Counts textures and framebuffers, whose names Mesa hands out from 1 up. */
  static String objects() {
    long textures = IntStream.range(1, 20_000).filter(name -> glIsTexture(name)).count();
    long framebuffers = IntStream.range(1, 20_000).filter(name -> glIsFramebuffer(name)).count();
    return textures + " textures, " + framebuffers + " framebuffers";
  }

  static int error() {
    return glGetError();
  }
}
