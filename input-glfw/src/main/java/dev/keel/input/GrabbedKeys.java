package dev.keel.input;

import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.glfwGetPlatform;
import static org.lwjgl.system.MemoryUtil.NULL;

import org.lwjgl.glfw.GLFWNativeX11;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.linux.X11;

/**
 * Finds the keys whose release went to another program.
 *
 * <p>An X11 window manager grabs the keyboard for Alt+Tab or a menu. GLFW does not count that as
 * losing the focus, and never learns of a key that is let go meanwhile. So while a key is down, the
 * X server is asked before each poll whether it still is. A release that was delivered arrives in
 * that poll; if the poll is silent about a key that is up, its release was lost.
 */
final class GrabbedKeys {
  private static final int KEYMAP_BYTES = 32;

  private final InputState state;
  private final boolean[] up = new boolean[Controls.COUNT];
  private long queryKeymap = NULL;

  GrabbedKeys(InputState state) {
    this.state = state;
  }

  void beforePoll() {
    if (glfwGetPlatform() != GLFW_PLATFORM_X11) {
      return;
    }
    try (MemoryStack stack = MemoryStack.stackPush()) {
      long keymap = NULL;
      for (int control = 0; control < Controls.COUNT; control++) {
        int keycode = state.scancodes[control];
        if (state.down[control] && keycode > 0 && keycode < KEYMAP_BYTES * Byte.SIZE) {
          keymap = keymap == NULL ? readKeymap(stack) : keymap;
          int bits = MemoryUtil.memGetByte(keymap + keycode / Byte.SIZE);
          up[control] = (bits & (1 << (keycode % Byte.SIZE))) == 0;
        }
      }
    }
  }

  /** Call it before the queue is drained. */
  void afterPoll(EventQueue queue, Dispatcher dispatcher) {
    for (int control = 0; control < Controls.COUNT; control++) {
      if (up[control] && !queue.mentions(control)) {
        dispatcher.release(control);
      }
      up[control] = false;
    }
    queue.copyScancodesTo(state.scancodes);
  }

  private long readKeymap(MemoryStack stack) {
    if (queryKeymap == NULL) {
      queryKeymap = X11.getLibrary().getFunctionAddress("XQueryKeymap");
    }
    long keymap = stack.nmalloc(1, KEYMAP_BYTES);
    JNI.invokePPI(GLFWNativeX11.glfwGetX11Display(), keymap, queryKeymap);
    return keymap;
  }
}
