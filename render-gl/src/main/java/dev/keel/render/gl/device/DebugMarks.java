package dev.keel.render.gl.device;

import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE;

import org.lwjgl.opengl.EXTDebugLabel;
import org.lwjgl.opengl.EXTDebugMarker;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.opengl.KHRDebug;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/**
 * Names objects and groups calls for a frame debugger such as RenderDoc. It uses KHR_debug, or the
 * two older extensions that macOS has instead, or does nothing.
 */
public final class DebugMarks {
  /** Drivers take at least 255 bytes, and a character may need three. */
  private static final int LONGEST = 84;

  /** What can have a label, as each extension calls it. */
  public enum Kind {
    TEXTURE(GL_TEXTURE, GL_TEXTURE),
    FRAMEBUFFER(GL_FRAMEBUFFER, GL_FRAMEBUFFER),
    RENDERBUFFER(GL_RENDERBUFFER, GL_RENDERBUFFER),
    BUFFER(KHRDebug.GL_BUFFER, EXTDebugLabel.GL_BUFFER_OBJECT_EXT),
    VERTEX_ARRAY(GL33C.GL_VERTEX_ARRAY, EXTDebugLabel.GL_VERTEX_ARRAY_OBJECT_EXT),
    SHADER(KHRDebug.GL_SHADER, EXTDebugLabel.GL_SHADER_OBJECT_EXT),
    PROGRAM(KHRDebug.GL_PROGRAM, EXTDebugLabel.GL_PROGRAM_OBJECT_EXT);

    private final int khr;
    private final int ext;

    Kind(int khr, int ext) {
      this.khr = khr;
      this.ext = ext;
    }
  }

  private DebugMarks() {}

  /** Names an object that has been bound at least once. Any thread with a context may call it. */
  public static void label(Kind kind, int name, String label) {
    GLCapabilities device = GL.getCapabilities();
    if (device.GL_KHR_debug) {
      KHRDebug.glObjectLabel(kind.khr, name, shorten(label));
    } else if (device.GL_EXT_debug_label) {
      EXTDebugLabel.glLabelObjectEXT(kind.ext, name, shorten(label));
    }
  }

  /** Begins a group of calls, which {@link #pop} ends. It allocates nothing. */
  public static void push(String group) {
    GLCapabilities device = GL.getCapabilities();
    try (MemoryStack stack = MemoryStack.stackPush()) {
      // LWJGL's encoders allocate, so the name is spelled in ASCII here.
      int length = Math.min(group.length(), LONGEST);
      long text = stack.ncalloc(1, length + 1, 1);
      for (int i = 0; i < length; i++) {
        char letter = group.charAt(i);
        MemoryUtil.memPutByte(text + i, (byte) (letter < 0x80 ? letter : '?'));
      }
      if (device.GL_KHR_debug) {
        KHRDebug.nglPushDebugGroup(KHRDebug.GL_DEBUG_SOURCE_APPLICATION, 0, length, text);
      } else if (device.GL_EXT_debug_marker) {
        EXTDebugMarker.nglPushGroupMarkerEXT(length, text);
      }
    }
  }

  /** Ends the innermost group. */
  public static void pop() {
    GLCapabilities device = GL.getCapabilities();
    if (device.GL_KHR_debug) {
      KHRDebug.glPopDebugGroup();
    } else if (device.GL_EXT_debug_marker) {
      EXTDebugMarker.glPopGroupMarkerEXT();
    }
  }

  /** The end of a URI says most. */
  private static String shorten(String text) {
    return text.length() <= LONGEST ? text : text.substring(text.length() - LONGEST);
  }
}
