package dev.keel.api.draw;

/** How {@link Pixels} are stored. */
public enum PixelFormat {
  /** Four bytes a pixel: red, green, blue and straight alpha. */
  RGBA(4),
  /** One byte of alpha a pixel. The colour is white. */
  ALPHA(1);

  private final int bytes;

  PixelFormat(int bytes) {
    this.bytes = bytes;
  }

  /** The size of one pixel. */
  public int bytes() {
    return bytes;
  }
}
