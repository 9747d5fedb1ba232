package dev.keel.render.gl;

import static org.lwjgl.opengl.GL33C.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL33C.GL_FALSE;
import static org.lwjgl.opengl.GL33C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL33C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL33C.glAttachShader;
import static org.lwjgl.opengl.GL33C.glCompileShader;
import static org.lwjgl.opengl.GL33C.glCreateProgram;
import static org.lwjgl.opengl.GL33C.glCreateShader;
import static org.lwjgl.opengl.GL33C.glDeleteProgram;
import static org.lwjgl.opengl.GL33C.glDeleteShader;
import static org.lwjgl.opengl.GL33C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL33C.glGetProgrami;
import static org.lwjgl.opengl.GL33C.glGetShaderInfoLog;
import static org.lwjgl.opengl.GL33C.glGetShaderi;
import static org.lwjgl.opengl.GL33C.glGetUniformLocation;
import static org.lwjgl.opengl.GL33C.glLinkProgram;
import static org.lwjgl.opengl.GL33C.glShaderSource;
import static org.lwjgl.opengl.GL33C.glUniform1iv;
import static org.lwjgl.opengl.GL33C.glUniform4f;
import static org.lwjgl.opengl.GL33C.glUseProgram;

/** The sprite shaders, linked for a number of texture units and for plain or any texels. */
final class SpriteProgram {
  private final int program;
  private final int toClipSpace;

  /** Throws, with the file and the driver's message on one line, if a shader is broken. */
  SpriteProgram(int units, boolean converts) {
    program =
        link(
            ShaderFile.read("sprite.vert"),
            ShaderFile.read("sprite.frag")
                .define("UNITS", units)
                .define("CONVERTS", converts ? 1 : 0));
    toClipSpace = glGetUniformLocation(program, "toClipSpace");
    int[] unitNumbers = new int[units];
    for (int unit = 0; unit < units; unit++) {
      unitNumbers[unit] = unit;
    }
    glUseProgram(program);
    glUniform1iv(glGetUniformLocation(program, "textures"), unitNumbers);
    glUseProgram(0);
  }

  /** Makes it current, for a frame of this size. */
  void use(int width, int height, RowOrder rows) {
    float down = rows == RowOrder.TOP_FIRST ? 1 : -1;
    glUseProgram(program);
    glUniform4f(toClipSpace, 2f / width, down * 2 / height, -1, -down);
  }

  void delete() {
    glDeleteProgram(program);
  }

  private static int link(ShaderFile vertex, ShaderFile fragment) {
    int program = glCreateProgram();
    try {
      attach(program, GL_VERTEX_SHADER, vertex);
      attach(program, GL_FRAGMENT_SHADER, fragment);
      glLinkProgram(program);
      if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
        throw failure(
            vertex.name() + " and " + fragment.name() + " do not link",
            glGetProgramInfoLog(program));
      }
      return program;
    } catch (RuntimeException e) {
      glDeleteProgram(program);
      throw e;
    }
  }

  private static void attach(int program, int stage, ShaderFile file) {
    int shader = glCreateShader(stage);
    glAttachShader(program, shader);
    glShaderSource(shader, file.text());
    glCompileShader(shader);
    // An attached shader is only marked, and goes with its program.
    glDeleteShader(shader);
    if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
      throw failure(file.name() + " does not compile", glGetShaderInfoLog(shader));
    }
  }

  private static IllegalStateException failure(String what, String log) {
    return new IllegalStateException(what + ": " + log.replaceAll("[\\s\\p{Cc}]+", " ").strip());
  }
}
