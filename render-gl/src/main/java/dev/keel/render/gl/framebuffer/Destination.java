package dev.keel.render.gl.framebuffer;

import static org.lwjgl.opengl.GL33C.GL_BACK;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glReadBuffer;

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
    clearBuffers(state, GL_COLOR_BUFFER_BIT);
  }

  /** Clears some of its buffers, once it is bound. */
  default void clearBuffers(StateCache state, int buffers) {
    glClear(buffers);
    // In Mesa 22.3 a clear swallows the news that the framebuffer has changed, which leaves
    // gl_FragCoord and dFdy upside down. This changes nothing, but brings the news again.
    state.readFrom(0);
    glReadBuffer(GL_BACK);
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
