package dev.keel.render.gl.framebuffer;

import dev.keel.api.draw.DrawList;

/** The window's own framebuffer, which has the size of the frame. */
public record WindowDestination(DrawList list) implements Destination {
  @Override
  public int framebuffer() {
    return 0;
  }

  @Override
  public int width() {
    return list.pixelWidth();
  }

  @Override
  public int height() {
    return list.pixelHeight();
  }

  @Override
  public boolean isFlipped() {
    return false;
  }

  @Override
  public boolean isOpaque() {
    return true;
  }

  @Override
  public void requireDepth() {
    // GLFW gives every window one.
  }
}
