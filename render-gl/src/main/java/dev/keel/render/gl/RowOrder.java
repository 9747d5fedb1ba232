package dev.keel.render.gl;

/** Which row of the picture a framebuffer holds at y = 0. */
enum RowOrder {
  /** As a window shows it. */
  BOTTOM_FIRST,
  /** As an image is stored. */
  TOP_FIRST
}
