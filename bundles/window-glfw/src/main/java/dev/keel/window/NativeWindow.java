package dev.keel.window;

import static org.lwjgl.glfw.GLFW.GLFW_COCOA_CHDIR_RESOURCES;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_NO_ERROR;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_FORWARD_COMPAT;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_SCALE_TO_MONITOR;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.GLFW_VISIBLE;
import static org.lwjgl.glfw.GLFW.GLFW_WAYLAND_APP_ID;
import static org.lwjgl.glfw.GLFW.GLFW_X11_CLASS_NAME;
import static org.lwjgl.glfw.GLFW.GLFW_X11_INSTANCE_NAME;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwGetVersionString;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.glfw.GLFW.glfwWindowHintString;
import static org.lwjgl.glfw.GLFW.nglfwGetError;
import static org.lwjgl.opengl.GL33C.GL_RENDERER;
import static org.lwjgl.opengl.GL33C.GL_VERSION;
import static org.lwjgl.opengl.GL33C.glGetString;
import static org.lwjgl.system.MemoryUtil.NULL;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFWWindowFocusCallback;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Pointer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates and destroys what outlives this bundle's versions: GLFW, the window and its context. */
final class NativeWindow {
  private static final Logger LOG = LoggerFactory.getLogger(NativeWindow.class);

  private NativeWindow() {}

  /**
   * Opens a hidden window on the first system that can, and makes its context current.
   *
   * @throws NoWindowException with the first system's reason, if none can
   */
  static long open(List<WindowSystem> systems, Requests requests) {
    List<String> reasons = new ArrayList<>();
    for (WindowSystem system : systems) {
      try {
        return open(system, requests);
      } catch (NoWindowException e) {
        LOG.info("No window on {}: {}", system, e.getMessage());
        reasons.add(e.getMessage());
      }
    }
    throw new NoWindowException(reasons.get(0));
  }

  private static long open(WindowSystem system, Requests requests) {
    connect(system);
    primeCallbacks();
    try {
      long window = create(requests);
      bindOpenGl(system, window);
      return window;
    } catch (RuntimeException e) {
      glfwTerminate();
      throw e;
    }
  }

  /** Makes a window that is never shown, for its context; or returns null. */
  static long share(long window) {
    // The hints for the first window still stand.
    long hidden = glfwCreateWindow(1, 1, "", NULL, window);
    if (hidden == NULL) {
      LOG.info("No shared context: {}", takeError());
    }
    return hidden;
  }

  static void unshare(long hidden) {
    if (hidden != NULL) {
      glfwDestroyWindow(hidden);
    }
  }

  static void close(long window) {
    GL.setCapabilities(null);
    glfwDestroyWindow(window);
    glfwTerminate();
  }

  /** Returns and clears GLFW's latest error, which is null if there was none. */
  static @Nullable String takeError() {
    MemoryStack stack = MemoryStack.stackPush();
    try {
      long description = stack.nmalloc(Pointer.POINTER_SIZE, Pointer.POINTER_SIZE);
      return nglfwGetError(description) == GLFW_NO_ERROR
          ? null
          : MemoryUtil.memUTF8Safe(MemoryUtil.memGetAddress(description));
    } finally {
      stack.pop();
    }
  }

  private static void connect(WindowSystem system) {
    try {
      glfwInitHint(GLFW_PLATFORM, system.glfwPlatform);
      glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
      if (!glfwInit()) {
        throw new NoWindowException("the display cannot be opened (" + takeError() + ")");
      }
    } catch (LinkageError | IllegalStateException e) {
      // The exception is LWJGL's refusal to run on macOS without -XstartOnFirstThread.
      LOG.info("GLFW did not start", e);
      throw new NoWindowException("GLFW cannot start (" + rootMessage(e) + ")");
    }
  }

  /**
   * With the first callback LWJGL makes a shutdown hook, and that thread inherits the context class
   * loader. Were it this bundle's, the first version would stay in memory for good.
   */
  private static void primeCallbacks() {
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    thread.setContextClassLoader(GLFWWindowFocusCallback.class.getClassLoader());
    try {
      GLFWWindowFocusCallback.create((window, focused) -> {}).free();
    } finally {
      thread.setContextClassLoader(own);
    }
  }

  private static long create(Requests requests) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, requests.scale == Requests.AUTO ? GLFW_TRUE : GLFW_FALSE);
    // Task bars group and name windows by these.
    String application = Requests.tidyTitle(requests.gameName);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, application);
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, application);
    glfwWindowHintString(GLFW_WAYLAND_APP_ID, application);
    String title = Requests.tidyTitle(requests.effectiveTitle());
    long window = glfwCreateWindow(requests.width, requests.height, title, NULL, NULL);
    if (window == NULL) {
      throw new NoWindowException("OpenGL 3.3 is not available (" + takeError() + ")");
    }
    requests.resizePending = true;
    requests.movePending = true;
    return window;
  }

  private static void bindOpenGl(WindowSystem system, long window) {
    // LWJGL guesses from the session's type, which is wrong for an X11 window on a Wayland desktop.
    if (Configuration.OPENGL_CONTEXT_API.get() == null) {
      Configuration.OPENGL_CONTEXT_API.set(system == WindowSystem.WAYLAND ? "EGL" : "native");
    }
    glfwMakeContextCurrent(window);
    try {
      GL.createCapabilities();
    } catch (LinkageError | IllegalStateException e) {
      LOG.info("OpenGL did not load", e);
      throw new NoWindowException("OpenGL cannot be loaded (" + rootMessage(e) + ")");
    }
    LOG.info(
        "GLFW {}; OpenGL {} on {}",
        glfwGetVersionString(),
        glGetString(GL_VERSION),
        glGetString(GL_RENDERER));
  }

  private static String rootMessage(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return cause != null ? rootMessage(cause) : String.valueOf(thrown.getMessage());
  }
}
