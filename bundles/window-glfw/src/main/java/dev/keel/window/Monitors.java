package dev.keel.window;

import static org.lwjgl.glfw.GLFW.glfwGetMonitorContentScale;
import static org.lwjgl.glfw.GLFW.glfwGetMonitorName;
import static org.lwjgl.glfw.GLFW.glfwGetMonitorPos;
import static org.lwjgl.glfw.GLFW.glfwGetMonitorWorkarea;
import static org.lwjgl.glfw.GLFW.glfwGetMonitors;
import static org.lwjgl.glfw.GLFW.glfwGetVideoMode;
import static org.lwjgl.glfw.GLFW.glfwGetVideoModes;

import dev.keel.api.window.Monitor;
import dev.keel.api.window.VideoMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFWVidMode;

/** Asks GLFW about monitors. Nothing is remembered, since one can be unplugged at any time. */
final class Monitors {
  private static final Comparator<VideoMode> SMALLEST_FIRST =
      Comparator.comparingInt((VideoMode mode) -> mode.width() * mode.height())
          .thenComparingInt(VideoMode::width)
          .thenComparingInt(VideoMode::refreshRate);

  /** One that is connected and switched on. */
  record Connected(long handle, Area area, int refreshRate) {
    /** The part that panels and docks leave free. */
    Area workArea() {
      int[] x = {0};
      int[] y = {0};
      int[] width = {0};
      int[] height = {0};
      glfwGetMonitorWorkarea(handle, x, y, width, height);
      return width[0] > 0 && height[0] > 0 ? new Area(x[0], y[0], width[0], height[0]) : area;
    }

    Monitor describe() {
      float[] scale = {1};
      glfwGetMonitorContentScale(handle, scale, null);
      VideoMode current =
          new VideoMode(
              Desktop.scaled(area.width(), 1), Desktop.scaled(area.height(), 1), refreshRate);
      Set<VideoMode> modes = new TreeSet<>(SMALLEST_FIRST);
      modes.add(current);
      GLFWVidMode.Buffer supported = glfwGetVideoModes(handle);
      if (supported != null) {
        for (GLFWVidMode mode : supported) {
          modes.add(
              new VideoMode(
                  Desktop.scaled(mode.width(), 1),
                  Desktop.scaled(mode.height(), 1),
                  Math.max(0, mode.refreshRate())));
        }
      }
      String name = Objects.requireNonNullElse(glfwGetMonitorName(handle), "");
      return new Monitor(name, scale[0], current, List.copyOf(modes));
    }
  }

  private Monitors() {}

  /** The primary one comes first. */
  static List<Connected> connected() {
    List<Connected> monitors = new ArrayList<>();
    PointerBuffer handles = glfwGetMonitors();
    while (handles != null && handles.hasRemaining()) {
      long handle = handles.get();
      GLFWVidMode mode = glfwGetVideoMode(handle);
      if (mode != null) {
        int[] x = {0};
        int[] y = {0};
        glfwGetMonitorPos(handle, x, y);
        Area area = new Area(x[0], y[0], mode.width(), mode.height());
        monitors.add(new Connected(handle, area, Math.max(0, mode.refreshRate())));
      }
    }
    return monitors;
  }

  /** The highest refresh rate, so that a frame limit suits whichever monitor the window is on. */
  static int fastestRefreshRate() {
    int fastest = connected().stream().mapToInt(Connected::refreshRate).max().orElse(0);
    return fastest > 0 ? fastest : Desktop.USUAL_REFRESH_RATE;
  }
}
