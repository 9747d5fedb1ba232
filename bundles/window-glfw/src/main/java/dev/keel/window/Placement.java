package dev.keel.window;

import static org.lwjgl.glfw.GLFW.GLFW_AUTO_ICONIFY;
import static org.lwjgl.glfw.GLFW.GLFW_DECORATED;
import static org.lwjgl.glfw.GLFW.GLFW_DONT_CARE;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_MAXIMIZED;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_COCOA;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_WAYLAND;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_WIN32;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.glfwGetPlatform;
import static org.lwjgl.glfw.GLFW.glfwGetWindowAttrib;
import static org.lwjgl.glfw.GLFW.glfwGetWindowMonitor;
import static org.lwjgl.glfw.GLFW.glfwGetWindowPos;
import static org.lwjgl.glfw.GLFW.glfwGetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwRestoreWindow;
import static org.lwjgl.glfw.GLFW.glfwSetWindowAttrib;
import static org.lwjgl.glfw.GLFW.glfwSetWindowMonitor;
import static org.lwjgl.glfw.GLFW.glfwSetWindowPos;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSize;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.keel.api.window.WindowMode;
import dev.keel.window.Monitors.Connected;
import java.util.List;
import java.util.Objects;

/**
 * Gives the window its mode, monitor and size. The present state is read from GLFW each time, so it
 * makes no difference which version of this bundle brought it about.
 */
final class Placement {
  private final long window;
  private final Requests requests;

  /** On Wayland a window can neither know nor choose its position. */
  private final boolean hasPosition = glfwGetPlatform() != GLFW_PLATFORM_WAYLAND;

  Placement(long window, Requests requests) {
    this.window = window;
    this.requests = requests;
  }

  WindowMode mode() {
    if (glfwGetWindowAttrib(window, GLFW_DECORATED) == GLFW_FALSE) {
      return WindowMode.BORDERLESS;
    }
    return glfwGetWindowMonitor(window) == NULL ? WindowMode.WINDOWED : WindowMode.EXCLUSIVE;
  }

  /** The index of the monitor that shows most of the window. */
  int monitorAmong(List<Connected> monitors) {
    long fullscreenOn = glfwGetWindowMonitor(window);
    Area area = area();
    int best = hasPosition ? 0 : requestedAmong(monitors);
    for (int i = 0; i < monitors.size(); i++) {
      if (monitors.get(i).handle() == fullscreenOn) {
        return i;
      }
      if (hasPosition
          && area.overlap(monitors.get(i).area()) > area.overlap(monitors.get(best).area())) {
        best = i;
      }
    }
    return best;
  }

  /**
   * Carries out what is pending.
   *
   * @param stretch screen coordinates per window unit
   */
  void apply(double stretch) {
    List<Connected> monitors = Monitors.connected();
    if (monitors.isEmpty()) {
      if (requests.resizePending) {
        glfwSetWindowSize(
            window,
            Desktop.scaled(requests.width, stretch),
            Desktop.scaled(requests.height, stretch));
      }
    } else {
      int index = requests.movePending ? requestedAmong(monitors) : monitorAmong(monitors);
      placeOn(monitors.get(index), stretch);
    }
    requests.resizePending = false;
    requests.movePending = false;
    requests.modePending = false;
  }

  private void placeOn(Connected monitor, double stretch) {
    if (mode() == WindowMode.WINDOWED) {
      adjustWindowed(monitor, stretch);
    } else if (mode() != requests.mode || glfwGetWindowMonitor(window) != monitor.handle()) {
      leaveFullscreen(monitor, stretch);
    }
    if (requests.mode != WindowMode.WINDOWED) {
      // Asked again, because leaving exclusive mode brings back the desktop's resolution.
      Monitors.connected().stream()
          .filter(now -> now.handle() == monitor.handle())
          .forEach(this::enterFullscreen);
    }
  }

  private void adjustWindowed(Connected monitor, double stretch) {
    Area area = area();
    if (requests.resizePending || requests.movePending) {
      if (glfwGetWindowAttrib(window, GLFW_MAXIMIZED) == GLFW_TRUE) {
        glfwRestoreWindow(window);
      }
      area = windowedSize(monitor, stretch).movedTo(area);
      glfwSetWindowSize(window, area.width(), area.height());
      // Until it is first shown, it stays in the middle whatever size the game's start asks for.
      if (hasPosition && (requests.movePending || !requests.shown)) {
        area = area.centredIn(monitor.workArea());
        glfwSetWindowPos(window, area.x(), area.y());
      }
    }
    requests.windowedArea = area;
  }

  private void leaveFullscreen(Connected monitor, double stretch) {
    Area size = windowedSize(monitor, stretch);
    Area before = requests.windowedArea;
    Area area =
        before != null && before.overlap(monitor.area()) > 0
            ? size.movedTo(before)
            : size.centredIn(monitor.workArea());
    glfwSetWindowAttrib(window, GLFW_DECORATED, GLFW_TRUE);
    glfwSetWindowMonitor(
        window, NULL, area.x(), area.y(), area.width(), area.height(), GLFW_DONT_CARE);
  }

  private void enterFullscreen(Connected monitor) {
    Area area = monitor.area();
    if (requests.mode == WindowMode.EXCLUSIVE) {
      if (mode() == WindowMode.WINDOWED) {
        requests.desktopArea = area;
      }
      Area desktop = Objects.requireNonNullElse(requests.desktopArea, area);
      glfwSetWindowAttrib(window, GLFW_AUTO_ICONIFY, GLFW_TRUE);
      glfwSetWindowMonitor(
          window,
          monitor.handle(),
          0,
          0,
          orElse(requests.exclusiveWidth, desktop.width()),
          orElse(requests.exclusiveHeight, desktop.height()),
          orElse(requests.refreshRate, GLFW_DONT_CARE));
    } else {
      // A window that has a monitor stays above all others on Windows and macOS. Windows treats a
      // plain window that covers a monitor as fullscreen; on macOS it has to minimise instead.
      int platform = glfwGetPlatform();
      glfwSetWindowAttrib(
          window, GLFW_AUTO_ICONIFY, platform == GLFW_PLATFORM_COCOA ? GLFW_TRUE : GLFW_FALSE);
      boolean plain = platform == GLFW_PLATFORM_WIN32;
      if (plain) {
        glfwSetWindowAttrib(window, GLFW_DECORATED, GLFW_FALSE);
      }
      glfwSetWindowMonitor(
          window,
          plain ? NULL : monitor.handle(),
          area.x(),
          area.y(),
          area.width(),
          area.height(),
          orElse(monitor.refreshRate(), GLFW_DONT_CARE));
      glfwSetWindowAttrib(window, GLFW_DECORATED, GLFW_FALSE);
    }
  }

  /** The desktop's scaling enlarges a window only as far as it fits on the monitor. */
  private Area windowedSize(Connected monitor, double stretch) {
    double factor = stretch;
    if (requests.scale == Requests.AUTO) {
      double fit = new Area(0, 0, requests.width, requests.height).fitInto(monitor.workArea());
      factor = Math.min(stretch, Math.max(1, fit));
    }
    return new Area(
        0, 0, Desktop.scaled(requests.width, factor), Desktop.scaled(requests.height, factor));
  }

  private Area area() {
    int[] x = {0};
    int[] y = {0};
    int[] width = {0};
    int[] height = {0};
    if (hasPosition) {
      glfwGetWindowPos(window, x, y);
    }
    glfwGetWindowSize(window, width, height);
    return new Area(x[0], y[0], width[0], height[0]);
  }

  private int requestedAmong(List<Connected> monitors) {
    return requests.monitor >= 0 && requests.monitor < monitors.size() ? requests.monitor : 0;
  }

  private static int orElse(int value, int automatic) {
    return value == Requests.AUTO ? automatic : value;
  }
}
