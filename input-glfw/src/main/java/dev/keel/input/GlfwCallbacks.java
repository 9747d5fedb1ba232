package dev.keel.input;

import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.nglfwSetCharCallback;
import static org.lwjgl.glfw.GLFW.nglfwSetCursorEnterCallback;
import static org.lwjgl.glfw.GLFW.nglfwSetCursorPosCallback;
import static org.lwjgl.glfw.GLFW.nglfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.nglfwSetMouseButtonCallback;
import static org.lwjgl.glfw.GLFW.nglfwSetScrollCallback;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.keel.input.EventQueue.Kind;
import java.util.List;
import org.lwjgl.glfw.GLFWCharCallback;
import org.lwjgl.glfw.GLFWCursorEnterCallback;
import org.lwjgl.glfw.GLFWCursorPosCallback;
import org.lwjgl.glfw.GLFWKeyCallback;
import org.lwjgl.glfw.GLFWMouseButtonCallback;
import org.lwjgl.glfw.GLFWScrollCallback;
import org.lwjgl.system.Callback;

/**
 * This version's native callbacks, which only enqueue.
 *
 * <p>They are set on the window just for the poll, at the cost of twelve pointer writes a frame.
 * Between frames the window and this bundle then know nothing of each other, so either can be
 * stopped, swapped or removed without leaving the other a dangling pointer.
 */
final class GlfwCallbacks {
  private final Callback key;
  private final Callback text;
  private final Callback button;
  private final Callback move;
  private final Callback enter;
  private final Callback wheel;

  GlfwCallbacks(EventQueue queue) {
    key =
        GLFWKeyCallback.create(
            (window, code, scancode, action, modifiers) ->
                enqueue(queue, GlfwCodes.controlOfKey(code), scancode, action, modifiers));
    button =
        GLFWMouseButtonCallback.create(
            (window, code, action, modifiers) ->
                enqueue(queue, GlfwCodes.controlOfButton(code), 0, action, modifiers));
    text = GLFWCharCallback.create((window, codePoint) -> queue.add(Kind.TEXT, codePoint, 0, 0));
    move = GLFWCursorPosCallback.create((window, x, y) -> queue.addMotion(Kind.MOVE, x, y));
    wheel = GLFWScrollCallback.create((window, x, y) -> queue.addMotion(Kind.WHEEL, x, y));
    enter =
        GLFWCursorEnterCallback.create(
            (window, entered) -> {
              if (entered) {
                queue.addMotion(Kind.ENTER, 0, 0);
              }
            });
  }

  void setOn(long window) {
    nglfwSetKeyCallback(window, key.address());
    nglfwSetCharCallback(window, text.address());
    nglfwSetMouseButtonCallback(window, button.address());
    nglfwSetCursorPosCallback(window, move.address());
    nglfwSetCursorEnterCallback(window, enter.address());
    nglfwSetScrollCallback(window, wheel.address());
  }

  static void unsetOn(long window) {
    nglfwSetKeyCallback(window, NULL);
    nglfwSetCharCallback(window, NULL);
    nglfwSetMouseButtonCallback(window, NULL);
    nglfwSetCursorPosCallback(window, NULL);
    nglfwSetCursorEnterCallback(window, NULL);
    nglfwSetScrollCallback(window, NULL);
  }

  void free() {
    List.of(key, text, button, move, enter, wheel).forEach(Callback::free);
  }

  private static void enqueue(
      EventQueue queue, int control, int scancode, int action, int modifiers) {
    if (control != GlfwCodes.NONE) {
      queue.add(action == GLFW_RELEASE ? Kind.RELEASE : Kind.PRESS, control, scancode, modifiers);
    }
  }
}
