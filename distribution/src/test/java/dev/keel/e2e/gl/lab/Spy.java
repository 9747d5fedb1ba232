package dev.keel.e2e.gl.lab;

import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE;
import static org.lwjgl.opengl.GL33C.GL_VERTEX_ARRAY;
import static org.lwjgl.opengl.GL33C.glIsBuffer;
import static org.lwjgl.opengl.GL33C.glIsFramebuffer;
import static org.lwjgl.opengl.GL33C.glIsProgram;
import static org.lwjgl.opengl.GL33C.glIsRenderbuffer;
import static org.lwjgl.opengl.GL33C.glIsShader;
import static org.lwjgl.opengl.GL33C.glIsTexture;
import static org.lwjgl.opengl.GL33C.glIsVertexArray;
import static org.lwjgl.system.MemoryUtil.memGetInt;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFWReallocateCallback;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLDebugMessageCallback;
import org.lwjgl.opengl.KHRDebug;
import org.lwjgl.system.Callback;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;

/**
 * Lists the calls that reach the driver in one frame, by standing in LWJGL's table of functions. It
 * borrows two of LWJGL's callback types, as 64-bit platforms pass integers and pointers alike.
 */
final class Spy {
  /** Each with the number of its arguments. */
  private static final List<String> WATCHED =
      List.of(
          "glUseProgram 1",
          "glBindVertexArray 1",
          "glBindBuffer 2",
          "glBindFramebuffer 2",
          "glActiveTexture 1",
          "glBindTexture 2",
          "glEnable 1",
          "glDisable 1",
          "glBlendFuncSeparate 4",
          "glViewport 4",
          "glScissor 4",
          "glPolygonMode 2",
          "glUniform1iv 1",
          "glUniform1fv 1",
          "glUniform2fv 2",
          "glUniform4fv 4",
          "glDrawRangeElementsBaseVertex 0",
          "glDrawRangeElements 0",
          "glPushDebugGroup 0",
          "glPopDebugGroup 0");

  private final List<String> calls = new ArrayList<>();
  private final Map<Integer, Long> originals = new HashMap<>();
  private final List<Callback> hooks = new ArrayList<>();
  private final ByteBuffer noText = BufferUtils.createByteBuffer(1);
  private boolean armed;

  /** The labels of all objects. */
  static Set<String> labels() {
    Set<String> labels = new TreeSet<>();
    for (int name = 1; name < 10_000; name++) {
      labels.add(glIsTexture(name) ? KHRDebug.glGetObjectLabel(GL_TEXTURE, name) : "");
      labels.add(glIsBuffer(name) ? KHRDebug.glGetObjectLabel(KHRDebug.GL_BUFFER, name) : "");
      labels.add(glIsProgram(name) ? KHRDebug.glGetObjectLabel(KHRDebug.GL_PROGRAM, name) : "");
      labels.add(glIsFramebuffer(name) ? KHRDebug.glGetObjectLabel(GL_FRAMEBUFFER, name) : "");
      labels.add(glIsRenderbuffer(name) ? KHRDebug.glGetObjectLabel(GL_RENDERBUFFER, name) : "");
      labels.add(glIsVertexArray(name) ? KHRDebug.glGetObjectLabel(GL_VERTEX_ARRAY, name) : "");
      labels.add(glIsShader(name) ? KHRDebug.glGetObjectLabel(KHRDebug.GL_SHADER, name) : "");
    }
    labels.remove("");
    return labels;
  }

  void arm() {
    armed = true;
  }

  List<String> calls() {
    return calls;
  }

  void begin() {
    if (armed) {
      calls.clear();
      WATCHED.forEach(
          entry -> hook(entry.split(" ", -1)[0], entry.charAt(entry.length() - 1) - '0'));
    }
  }

  void end() {
    if (armed) {
      armed = false;
      originals.forEach(GL.getCapabilities().getAddressBuffer()::put);
      originals.clear();
      hooks.forEach(Callback::free);
      hooks.clear();
    }
  }

  private void hook(String name, int count) {
    long real = GL.getFunctionProvider().getFunctionAddress(name);
    Callback hook =
        name.startsWith("glUniform")
            ? uniform(name, count, real)
            : name.equals("glPushDebugGroup") ? group(name, real) : plain(name, count, real);
    hooks.add(hook);
    PointerBuffer table = GL.getCapabilities().getAddressBuffer();
    for (int index = 0; index < table.capacity(); index++) {
      if (table.get(index) == real) {
        originals.put(index, real);
        table.put(index, hook.address());
      }
    }
  }

  private Callback uniform(String name, int words, long real) {
    return GLFWReallocateCallback.create(
        (location, length, address) -> {
          note(
              name + " " + (int) location,
              IntStream.range(0, words).map(i -> memGetInt(address + 4L * i)));
          JNI.callPV((int) location, (int) length, address, real);
          return 0;
        });
  }

  private Callback plain(String name, int count, long real) {
    return GLDebugMessageCallback.create(
        (a, b, c, d, e, f, g) -> {
          note(name, IntStream.of(a, b, c, d).limit(count));
          JNI.callPV(a, b, c, d, e, f, (int) g, real);
        });
  }

  /** Its pointer would not pass through whole, so the group gets another name. */
  private Callback group(String name, long real) {
    return GLFWReallocateCallback.create(
        (source, id, length) -> {
          note(name, IntStream.empty());
          JNI.callPV((int) source, (int) id, 0, MemoryUtil.memAddress(noText), real);
          return 0;
        });
  }

  private void note(String name, IntStream arguments) {
    calls.add(arguments.mapToObj(value -> " " + value).collect(Collectors.joining("", name, "")));
  }
}
