package dev.keel.window;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lwjgl.glfw.GLFW;

/**
 * What GLFW is told to connect to. Left to choose on Linux, it probes Wayland and the probe writes
 * to standard error. Only compile-time constants of GLFW are used, so this loads no native library.
 */
enum WindowSystem {
  /** The only one that Windows or macOS has. */
  NATIVE(GLFW.GLFW_ANY_PLATFORM, ""),
  X11(GLFW.GLFW_PLATFORM_X11, "DISPLAY"),
  WAYLAND(GLFW.GLFW_PLATFORM_WAYLAND, "WAYLAND_DISPLAY");

  final int glfwPlatform;
  private final String variable;

  WindowSystem(int glfwPlatform, String variable) {
    this.glfwPlatform = glfwPlatform;
    this.variable = variable;
  }

  /**
   * Those worth trying, in order.
   *
   * @param choice the setting {@code window.platform}
   * @throws NoWindowException if there are none
   */
  static List<WindowSystem> candidates(
      String osName, String choice, Map<String, String> environment) {
    if (osName.startsWith("Windows") || osName.startsWith("Mac")) {
      return List.of(NATIVE);
    }
    List<WindowSystem> allowed =
        Stream.of(X11, WAYLAND)
            .filter(
                system -> choice.equalsIgnoreCase("auto") || choice.equalsIgnoreCase(system.name()))
            .toList();
    List<WindowSystem> present =
        allowed.stream()
            .filter(system -> !environment.getOrDefault(system.variable, "").isEmpty())
            .toList();
    if (present.isEmpty()) {
      String variables =
          allowed.stream().map(system -> system.variable).collect(Collectors.joining(" or "));
      throw new NoWindowException("there is no display (no " + variables + " is set)");
    }
    return present;
  }
}
