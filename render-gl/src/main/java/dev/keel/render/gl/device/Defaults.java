package dev.keel.render.gl.device;

import static org.lwjgl.opengl.GL33C.GL_ALWAYS;
import static org.lwjgl.opengl.GL33C.GL_BACK;
import static org.lwjgl.opengl.GL33C.GL_CCW;
import static org.lwjgl.opengl.GL33C.GL_CLIP_DISTANCE0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_LOGIC_OP;
import static org.lwjgl.opengl.GL33C.GL_COPY;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_CLAMP;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_DITHER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_SRGB;
import static org.lwjgl.opengl.GL33C.GL_FUNC_ADD;
import static org.lwjgl.opengl.GL33C.GL_KEEP;
import static org.lwjgl.opengl.GL33C.GL_LAST_VERTEX_CONVENTION;
import static org.lwjgl.opengl.GL33C.GL_LESS;
import static org.lwjgl.opengl.GL33C.GL_LINE_SMOOTH;
import static org.lwjgl.opengl.GL33C.GL_LOWER_LEFT;
import static org.lwjgl.opengl.GL33C.GL_MULTISAMPLE;
import static org.lwjgl.opengl.GL33C.GL_POLYGON_OFFSET_FILL;
import static org.lwjgl.opengl.GL33C.GL_POLYGON_OFFSET_LINE;
import static org.lwjgl.opengl.GL33C.GL_POLYGON_OFFSET_POINT;
import static org.lwjgl.opengl.GL33C.GL_POLYGON_SMOOTH;
import static org.lwjgl.opengl.GL33C.GL_PRIMITIVE_RESTART;
import static org.lwjgl.opengl.GL33C.GL_PROGRAM_POINT_SIZE;
import static org.lwjgl.opengl.GL33C.GL_RASTERIZER_DISCARD;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_ALPHA_TO_COVERAGE;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_ALPHA_TO_ONE;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_COVERAGE;
import static org.lwjgl.opengl.GL33C.GL_SAMPLE_MASK;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_CUBE_MAP_SEAMLESS;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glBlendColor;
import static org.lwjgl.opengl.GL33C.glBlendEquation;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glClearDepth;
import static org.lwjgl.opengl.GL33C.glClearStencil;
import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glCullFace;
import static org.lwjgl.opengl.GL33C.glDepthFunc;
import static org.lwjgl.opengl.GL33C.glDepthMask;
import static org.lwjgl.opengl.GL33C.glDepthRange;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glDrawBuffer;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glFrontFace;
import static org.lwjgl.opengl.GL33C.glLineWidth;
import static org.lwjgl.opengl.GL33C.glLogicOp;
import static org.lwjgl.opengl.GL33C.glPointSize;
import static org.lwjgl.opengl.GL33C.glPolygonOffset;
import static org.lwjgl.opengl.GL33C.glProvokingVertex;
import static org.lwjgl.opengl.GL33C.glStencilFunc;
import static org.lwjgl.opengl.GL33C.glStencilMask;
import static org.lwjgl.opengl.GL33C.glStencilOp;

import org.lwjgl.opengl.ARBClipControl;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryUtil;

/** Gives the state that is not cached the values that it has in a new context. */
public final class Defaults {
  private static final int CLIP_DISTANCES = 8;

  /** What would spoil the renderer's own drawing. */
  private static final int[] DISTURBING = {
    GL_DEPTH_TEST,
    GL_STENCIL_TEST,
    GL_CULL_FACE,
    GL_FRAMEBUFFER_SRGB,
    GL_RASTERIZER_DISCARD,
    GL_COLOR_LOGIC_OP,
    GL_PRIMITIVE_RESTART,
    GL_POLYGON_SMOOTH,
    GL_SAMPLE_ALPHA_TO_COVERAGE,
    GL_SAMPLE_ALPHA_TO_ONE,
    GL_SAMPLE_COVERAGE,
    GL_SAMPLE_MASK
  };

  private static final int[] HARMLESS = {
    GL_DEPTH_CLAMP,
    GL_LINE_SMOOTH,
    GL_POLYGON_OFFSET_FILL,
    GL_POLYGON_OFFSET_LINE,
    GL_POLYGON_OFFSET_POINT,
    GL_PROGRAM_POINT_SIZE,
    GL_TEXTURE_CUBE_MAP_SEAMLESS
  };

  private Defaults() {}

  /** All of it, before and after a game's own calls, with the window's framebuffer bound. */
  public static void restoreAll() {
    restoreForDrawing();
    PixelStorage.reset();
    for (int capability : HARMLESS) {
      glDisable(capability);
    }
    for (int plane = 0; plane < CLIP_DISTANCES; plane++) {
      glDisable(GL_CLIP_DISTANCE0 + plane);
    }
    glBindRenderbuffer(GL_RENDERBUFFER, 0);
    glDrawBuffer(GL_BACK);
    glEnable(GL_DITHER);
    glLogicOp(GL_COPY);
    glLineWidth(1);
    glPointSize(1);
    glPolygonOffset(0, 0);
    glBlendColor(0, 0, 0, 0);
    glClearColor(0, 0, 0, 0);
    glClearDepth(1);
    glClearStencil(0);
    glCullFace(GL_BACK);
    glFrontFace(GL_CCW);
    glDepthFunc(GL_LESS);
    glDepthMask(true);
    glDepthRange(0, 1);
    glStencilFunc(GL_ALWAYS, 0, -1);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glStencilMask(-1);
    glProvokingVertex(GL_LAST_VERTEX_CONVENTION);
    if (GL.getCapabilities().glClipControl != MemoryUtil.NULL) {
      ARBClipControl.glClipControl(GL_LOWER_LEFT, ARBClipControl.GL_NEGATIVE_ONE_TO_ONE);
    }
  }

  static void restoreForDrawing() {
    for (int capability : DISTURBING) {
      glDisable(capability);
    }
    glEnable(GL_MULTISAMPLE);
    glColorMask(true, true, true, true);
    glBlendEquation(GL_FUNC_ADD);
  }
}
