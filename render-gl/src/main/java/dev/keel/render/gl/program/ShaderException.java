package dev.keel.render.gl.program;

/** A shader does not compile or link. The message is one line, and begins with file and line. */
public final class ShaderException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ShaderException(String message) {
    super(message);
  }
}
