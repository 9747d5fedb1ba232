package dev.keel.render.gl.framebuffer;

import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearColor;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Run;
import dev.keel.render.gl.device.StateCache;

/** A framebuffer, as that which draws into it sees it. */
public interface Destination {
  /** Its name in OpenGL. */
  int framebuffer();

  int width();

  int height();

  /** Whether its first row is its top, as in a texture. In a window that is the bottom. */
  boolean isFlipped();

  /** Whether its alpha stays 1. Or else a compositor would show the desktop through the window. */
  boolean isOpaque();

  /** Gives it a depth and stencil buffer if it has none. It must be bound for drawing. */
  void requireDepth();

  /** Binds all of it for drawing. */
  default void bind(StateCache state) {
    state.drawTo(framebuffer());
    state.viewport(width(), height());
  }

  /** Fills it, once it is bound, with a colour that has straight alpha. */
  default void clear(StateCache state, int color) {
    float alpha = Colors.alpha(color) / 255f;
    float scale = alpha / 255;
    state.noScissor();
    glClearColor(
        Colors.red(color) * scale, Colors.green(color) * scale, Colors.blue(color) * scale, alpha);
    glClear(GL_COLOR_BUFFER_BIT);
  }

  /** Lets only a run's clip be drawn. */
  default void clipTo(StateCache state, Run run) {
    state.scissor(
        run.clipLeft(),
        isFlipped() ? run.clipTop() : height() - run.clipBottom(),
        run.clipRight() - run.clipLeft(),
        run.clipBottom() - run.clipTop());
  }
}
