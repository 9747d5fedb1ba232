package dev.keel.tools.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.keel.api.support.PlainText;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWVidMode;
import org.lwjgl.openal.ALC10;
import org.lwjgl.openal.ALC11;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryUtil;

/** Opens a device as the engine would, and prints what it finds as {@code key=text} lines. */
final class DeviceProbe {
  static final String GRAPHICS = "graphics";
  static final String SOUND = "sound";
  static final String DISPLAY = "display";
  static final String OPENGL = "opengl";
  static final String PROBLEM = "problem";

  private static final PrintStream OUT = new PrintStream(System.out, true, UTF_8);

  private DeviceProbe() {}

  public static void main(String[] args) {
    try {
      if (args[0].equals(SOUND)) {
        sound();
      } else {
        graphics();
      }
    } catch (LinkageError | IllegalStateException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      say(PROBLEM, "a native library cannot be loaded (" + cause.getMessage() + ")");
    }
  }

  private static void graphics() {
    if (!System.getProperty("os.name").startsWith("Linux")) {
      tryPlatform(GLFW.GLFW_ANY_PLATFORM, "the desktop");
      return;
    }
    String x11 = System.getenv().getOrDefault("DISPLAY", "");
    String wayland = System.getenv().getOrDefault("WAYLAND_DISPLAY", "");
    if (x11.isEmpty() && wayland.isEmpty()) {
      say(PROBLEM, "there is none (neither DISPLAY nor WAYLAND_DISPLAY is set)");
    }
    boolean works = !x11.isEmpty() && tryPlatform(GLFW.GLFW_PLATFORM_X11, "X11 " + x11);
    if (!works && !wayland.isEmpty()) {
      tryPlatform(GLFW.GLFW_PLATFORM_WAYLAND, "Wayland " + wayland);
    }
  }

  private static boolean tryPlatform(int platform, String name) {
    GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, platform);
    if (!GLFW.glfwInit()) {
      say(PROBLEM, name + " cannot be opened (" + glfwError() + ")");
      return false;
    }
    try {
      long monitor = GLFW.glfwGetPrimaryMonitor();
      GLFWVidMode mode = monitor == NULL ? null : GLFW.glfwGetVideoMode(monitor);
      say(DISPLAY, mode == null ? name : name + ", " + mode.width() + "x" + mode.height());
      GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
      GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 3);
      GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
      GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_FORWARD_COMPAT, GLFW.GLFW_TRUE);
      GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
      long window = GLFW.glfwCreateWindow(16, 16, "keel doctor", NULL, NULL);
      if (window == NULL) {
        say(PROBLEM, glfwError());
        return false;
      }
      Configuration.OPENGL_CONTEXT_API.set(
          platform == GLFW.GLFW_PLATFORM_WAYLAND ? "EGL" : "native");
      GLFW.glfwMakeContextCurrent(window);
      GL.createCapabilities();
      say(
          OPENGL,
          GL11C.glGetString(GL11C.GL_VERSION) + " on " + GL11C.glGetString(GL11C.GL_RENDERER));
      return true;
    } finally {
      GLFW.glfwTerminate();
    }
  }

  private static void sound() {
    long device = ALC10.alcOpenDevice((ByteBuffer) null);
    if (device == NULL) {
      say(PROBLEM, "no device can be opened");
      return;
    }
    say(SOUND, String.valueOf(ALC10.alcGetString(device, ALC11.ALC_ALL_DEVICES_SPECIFIER)));
    ALC10.alcCloseDevice(device);
  }

  private static String glfwError() {
    PointerBuffer description = PointerBuffer.allocateDirect(1);
    GLFW.glfwGetError(description);
    return String.valueOf(MemoryUtil.memUTF8Safe(description.get(0)));
  }

  private static void say(String key, String text) {
    OUT.println(key + "=" + PlainText.line(text));
  }
}
