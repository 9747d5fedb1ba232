package dev.keel.e2e.render.probe;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGenVertexArrays;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL33C;

/** Asks the driver which objects exist. */
enum GlObjects {
  TEXTURES,
  BUFFERS,
  ARRAYS,
  PROGRAMS,
  SHADERS,
  FRAMEBUFFERS,
  RENDERBUFFERS;

  /** Drivers count names up from 1, and no test makes this many. */
  private static final int LAST_NAME = 50_000;

  IntStream names() {
    IntPredicate exists =
        switch (this) {
          case TEXTURES -> GL33C::glIsTexture;
          case BUFFERS -> GL33C::glIsBuffer;
          case ARRAYS -> GL33C::glIsVertexArray;
          case PROGRAMS -> GL33C::glIsProgram;
          case SHADERS -> GL33C::glIsShader;
          case FRAMEBUFFERS -> GL33C::glIsFramebuffer;
          case RENDERBUFFERS -> GL33C::glIsRenderbuffer;
        };
    return IntStream.rangeClosed(1, LAST_NAME).filter(exists);
  }

  /** Creates an object, which for most kinds takes binding its name once, and forgets it. */
  void leakOne() {
    switch (this) {
      case TEXTURES -> bindOnce(glGenTextures(), name -> glBindTexture(GL_TEXTURE_2D, name));
      case BUFFERS -> bindOnce(glGenBuffers(), name -> glBindBuffer(GL_ARRAY_BUFFER, name));
      case ARRAYS -> bindOnce(glGenVertexArrays(), GL33C::glBindVertexArray);
      case PROGRAMS -> glCreateProgram();
      case SHADERS -> glCreateShader(GL_VERTEX_SHADER);
      case FRAMEBUFFERS ->
          bindOnce(glGenFramebuffers(), name -> glBindFramebuffer(GL_FRAMEBUFFER, name));
      case RENDERBUFFERS ->
          bindOnce(glGenRenderbuffers(), name -> glBindRenderbuffer(GL_RENDERBUFFER, name));
    }
  }

  private static void bindOnce(int name, IntConsumer bind) {
    bind.accept(name);
    bind.accept(0);
  }
}
