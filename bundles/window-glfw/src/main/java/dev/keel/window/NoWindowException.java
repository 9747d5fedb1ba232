package dev.keel.window;

/** There is no display, or no usable OpenGL. The message says which, in words for a user. */
final class NoWindowException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoWindowException(String reason) {
    super(reason);
  }
}
