package dev.keel.input;

import static org.lwjgl.glfw.GLFW.GLFW_CURSOR;
import static org.lwjgl.glfw.GLFW.GLFW_CURSOR_DISABLED;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.glfwGetCursorPos;
import static org.lwjgl.glfw.GLFW.glfwGetInputMode;
import static org.lwjgl.glfw.GLFW.glfwGetKey;
import static org.lwjgl.glfw.GLFW.glfwGetMouseButton;
import static org.lwjgl.glfw.GLFW.glfwGetWindowSize;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.keel.api.draw.DrawList;
import org.jspecify.annotations.Nullable;

/** Listens to a window's keyboard and mouse while its provider polls. Loads no GLFW until then. */
final class GlfwDevices {
  private final InputState state;
  private final Dispatcher dispatcher;
  private final DrawList frame;
  private final EventQueue queue = new EventQueue();
  private final GrabbedKeys grabbed;
  private @Nullable GlfwCallbacks callbacks;

  /** The window that is being polled, and NULL outside the poll. */
  private long window = NULL;

  /** Whether frames went by unseen: this bundle or the window's was stopped or rolled back. */
  private boolean behind;

  private int width;
  private int height;
  private int pixelWidth;
  private int pixelHeight;

  /** Window units per screen coordinate of GLFW. */
  private double scaleX = 1;

  private double scaleY = 1;

  GlfwDevices(InputState state, Dispatcher dispatcher, DrawList frame) {
    this.state = state;
    this.dispatcher = dispatcher;
    this.frame = frame;
    this.grabbed = new GrabbedKeys(state);
  }

  void beforePoll(long polled, long frameNumber) {
    if (callbacks == null) {
      callbacks = new GlfwCallbacks(queue);
    }
    window = polled;
    callbacks.setOn(window);
    behind = frameNumber != state.polledFrame + 1;
    state.polledFrame = frameNumber;
    catchUp();
    grabbed.beforePoll();
  }

  void afterPoll() {
    if (window == NULL) {
      return;
    }
    long polled = window;
    stopListening();
    boolean resized = followSize(polled);
    if (behind || resized) {
      state.cursor.continuous = false;
    }
    grabbed.afterPoll(queue, dispatcher);
    queue.drainInto(dispatcher, scaleX, scaleY);

    // The provider changes the cursor's mode after the poll, so the events were of the old one.
    boolean relative = glfwGetInputMode(polled, GLFW_CURSOR) == GLFW_CURSOR_DISABLED;
    if (behind || resized || relative != state.cursor.relative) {
      state.cursor.relative &= relative; // A cursor that was free until now has a real position.
      double[] x = {0};
      double[] y = {0};
      glfwGetCursorPos(polled, x, y);
      dispatcher.place(x[0] * scaleX, y[0] * scaleY);
      state.cursor.relative = relative;
    }
  }

  void release() {
    stopListening();
    if (callbacks != null) {
      callbacks.free();
      callbacks = null;
    }
  }

  private void stopListening() {
    if (window != NULL) {
      GlfwCallbacks.unsetOn(window);
      window = NULL;
    }
  }

  /** GLFW keeps track of keys whether or not anyone listens. */
  private void catchUp() {
    for (int control = 0; control < Controls.COUNT; control++) {
      if (behind || state.down[control]) {
        if (isDown(control)) {
          dispatcher.hold(control);
        } else {
          dispatcher.release(control);
        }
      }
    }
  }

  private boolean isDown(int control) {
    return Controls.isKey(control)
        ? glfwGetKey(window, GlfwCodes.present(Controls.key(control))) == GLFW_PRESS
        : glfwGetMouseButton(window, GlfwCodes.of(Controls.button(control))) == GLFW_PRESS;
  }

  /** Returns whether the frame's size is not what this version saw before. */
  private boolean followSize(long polled) {
    if (width == frame.width()
        && height == frame.height()
        && pixelWidth == frame.pixelWidth()
        && pixelHeight == frame.pixelHeight()) {
      return false;
    }
    boolean seenBefore = width != 0;
    width = frame.width();
    height = frame.height();
    pixelWidth = frame.pixelWidth();
    pixelHeight = frame.pixelHeight();
    int[] across = {0};
    int[] down = {0};
    glfwGetWindowSize(polled, across, down);
    if (across[0] > 0 && down[0] > 0) {
      scaleX = (double) width / across[0];
      scaleY = (double) height / down[0];
    }
    return seenBefore;
  }
}
