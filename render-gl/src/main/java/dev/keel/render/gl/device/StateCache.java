package dev.keel.render.gl.device;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_BLEND;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_FALSE;
import static org.lwjgl.opengl.GL33C.GL_FILL;
import static org.lwjgl.opengl.GL33C.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL33C.GL_LINE;
import static org.lwjgl.opengl.GL33C.GL_ONE;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_TRUE;
import static org.lwjgl.opengl.GL33C.GL_ZERO;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glBlendFuncSeparate;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glPolygonMode;
import static org.lwjgl.opengl.GL33C.glScissor;
import static org.lwjgl.opengl.GL33C.glUseProgram;
import static org.lwjgl.opengl.GL33C.glViewport;

import org.joml.Vector4i;

/** Sets the context's state, and drops each call that would change nothing. */
public final class StateCache {
  private static final int UNKNOWN = -1;

  private final Tally tally;
  private final Vector4i blendFunction = new Vector4i();
  private final Vector4i viewport = new Vector4i();
  private final Vector4i scissor = new Vector4i();
  private int program;
  private int vertexArray;
  private int arrayBuffer;
  private int drawFramebuffer;
  private int readFramebuffer;
  private int polygonMode;
  private int blending;
  private int scissoring;

  StateCache(Tally tally) {
    this.tally = tally;
    forget();
  }

  public void useProgram(int name) {
    if (tally.change(program != name)) {
      program = name;
      glUseProgram(name);
    }
  }

  /** The index buffer is part of the array, and is not cached. */
  public void bindVertexArray(int name) {
    if (tally.change(vertexArray != name)) {
      vertexArray = name;
      glBindVertexArray(name);
    }
  }

  public void bindArrayBuffer(int name) {
    if (tally.change(arrayBuffer != name)) {
      arrayBuffer = name;
      glBindBuffer(GL_ARRAY_BUFFER, name);
    }
  }

  /** Chooses where drawing, clearing and blitting go. */
  public void drawTo(int framebuffer) {
    if (tally.change(drawFramebuffer != framebuffer)) {
      drawFramebuffer = framebuffer;
      glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    }
  }

  /** Chooses what is read and blitted. */
  public void readFrom(int framebuffer) {
    if (tally.change(readFramebuffer != framebuffer)) {
      readFramebuffer = framebuffer;
      glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    }
  }

  /** Turns blending on, with the factors for colour and for alpha. */
  public void blend(int source, int destination, int sourceAlpha, int destinationAlpha) {
    blending = toggle(GL_BLEND, blending, true);
    blendFunction(source, destination, sourceAlpha, destinationAlpha);
  }

  public void viewport(int width, int height) {
    if (changes(viewport, 0, 0, width, height)) {
      glViewport(0, 0, width, height);
    }
  }

  /** Turns the scissor test on, with a box in the framebuffer's own coordinates. */
  public void scissor(int x, int y, int width, int height) {
    scissoring = toggle(GL_SCISSOR_TEST, scissoring, true);
    if (changes(scissor, x, y, width, height)) {
      glScissor(x, y, width, height);
    }
  }

  public void noScissor() {
    scissoring = toggle(GL_SCISSOR_TEST, scissoring, false);
  }

  /** Draws the edges of triangles in place of their insides, or not. */
  public void outline(boolean edges) {
    int mode = edges ? GL_LINE : GL_FILL;
    if (tally.change(polygonMode != mode)) {
      polygonMode = mode;
      glPolygonMode(GL_FRONT_AND_BACK, mode);
    }
  }

  void reset() {
    useProgram(0);
    bindVertexArray(0);
    bindArrayBuffer(0);
    drawTo(0);
    readFrom(0);
    noScissor();
    outline(false);
    blendFunction(GL_ONE, GL_ZERO, GL_ONE, GL_ZERO);
    blending = toggle(GL_BLEND, blending, false);
  }

  void forget() {
    blendFunction.set(UNKNOWN);
    viewport.set(UNKNOWN);
    scissor.set(UNKNOWN);
    program = UNKNOWN;
    vertexArray = UNKNOWN;
    arrayBuffer = UNKNOWN;
    drawFramebuffer = UNKNOWN;
    readFramebuffer = UNKNOWN;
    polygonMode = UNKNOWN;
    blending = UNKNOWN;
    scissoring = UNKNOWN;
  }

  private void blendFunction(int source, int destination, int sourceAlpha, int destinationAlpha) {
    if (changes(blendFunction, source, destination, sourceAlpha, destinationAlpha)) {
      glBlendFuncSeparate(source, destination, sourceAlpha, destinationAlpha);
    }
  }

  private int toggle(int capability, int known, boolean on) {
    int wanted = on ? GL_TRUE : GL_FALSE;
    if (tally.change(known != wanted)) {
      if (on) {
        glEnable(capability);
      } else {
        glDisable(capability);
      }
    }
    return wanted;
  }

  private boolean changes(Vector4i known, int x, int y, int z, int w) {
    boolean needed = !known.equals(x, y, z, w);
    known.set(x, y, z, w);
    return tally.change(needed);
  }
}
