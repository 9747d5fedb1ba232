package dev.keel.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lwjgl.glfw.GLFW.GLFW_CURSOR;
import static org.lwjgl.glfw.GLFW.GLFW_CURSOR_DISABLED;
import static org.lwjgl.glfw.GLFW.GLFW_CURSOR_HIDDEN;
import static org.lwjgl.glfw.GLFW.GLFW_CURSOR_NORMAL;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_FOCUSED;
import static org.lwjgl.glfw.GLFW.GLFW_ICONIFIED;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_WAYLAND;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_WIN32;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.GLFW_RAW_MOUSE_MOTION;
import static org.lwjgl.glfw.GLFW.GLFW_RESIZABLE;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwGetPlatform;
import static org.lwjgl.glfw.GLFW.glfwGetWindowAttrib;
import static org.lwjgl.glfw.GLFW.glfwGetWindowContentScale;
import static org.lwjgl.glfw.GLFW.glfwGetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwRawMouseMotionSupported;
import static org.lwjgl.glfw.GLFW.glfwSetClipboardString;
import static org.lwjgl.glfw.GLFW.glfwSetFramebufferSizeCallback;
import static org.lwjgl.glfw.GLFW.glfwSetInputMode;
import static org.lwjgl.glfw.GLFW.glfwSetMonitorCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowAttrib;
import static org.lwjgl.glfw.GLFW.glfwSetWindowContentScaleCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowFocusCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowIconifyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;
import static org.lwjgl.glfw.GLFW.glfwSetWindowTitle;
import static org.lwjgl.glfw.GLFW.glfwShowWindow;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;
import static org.lwjgl.glfw.GLFW.nglfwGetClipboardString;

import dev.keel.api.draw.DrawList;
import dev.keel.api.window.CursorMode;
import dev.keel.api.window.Monitor;
import dev.keel.api.window.WindowMode;
import dev.keel.window.Monitors.Connected;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Callback;
import org.lwjgl.system.MemoryUtil;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One version's hold on the retained GLFW window.
 *
 * <p>The callbacks only note that something changed. What it is now is read after the poll, and
 * also when a version attaches, so there is no event that a swap could lose.
 */
final class GlfwDesktop implements Desktop {
  private static final Logger LOG = LoggerFactory.getLogger(GlfwDesktop.class);

  private final long window;
  private final Requests requests;
  private final DrawList frame;
  private final Placement placement;

  private boolean stale = true;
  private boolean focused;
  private boolean minimized;
  private float contentScale = 1;
  private int refreshRate = USUAL_REFRESH_RATE;

  // What this version last told GLFW, and null before it did.
  private @Nullable String title;
  private @Nullable Boolean vsync;
  private @Nullable Boolean resizable;
  private @Nullable CursorMode cursor;

  GlfwDesktop(long window, Requests requests, DrawList frame) {
    this.window = window;
    this.requests = requests;
    this.frame = frame;
    this.placement = new Placement(window, requests);
  }

  void attach() {

    free(glfwSetFramebufferSizeCallback(window, (w, width, height) -> stale = true));
    free(glfwSetWindowContentScaleCallback(window, (w, x, y) -> stale = true));
    free(glfwSetWindowFocusCallback(window, (w, gained) -> stale = true));
    free(glfwSetWindowIconifyCallback(window, (w, iconified) -> stale = true));
    free(glfwSetMonitorCallback((monitor, event) -> requests.modePending = true));
    // After a rollback the window may be in a mode that these requests know nothing of.
    requests.modePending |= placement.mode() != requests.mode;
    applyRequests();
    measure();
  }

  void detach() {

    free(glfwSetFramebufferSizeCallback(window, null));
    free(glfwSetWindowContentScaleCallback(window, null));
    free(glfwSetWindowFocusCallback(window, null));
    free(glfwSetWindowIconifyCallback(window, null));
    free(glfwSetMonitorCallback(null));
  }

  @Override
  public void update() {
    // Polling first means that all of a frame's mouse events belong to one cursor mode.
    glfwPollEvents();
    applyRequests();
    if (!requests.shown) {
      // Not before the first frame, so that it appears as the game's start asked for it.
      glfwShowWindow(window);
      requests.shown = true;
      stale = true;
    }
    if (stale) {
      measure();
    }
    String error = NativeWindow.takeError();
    if (error != null) {
      LOG.debug("GLFW: {}", error);
    }
  }

  private void applyRequests() {
    if (!requests.effectiveTitle().equals(title)) {
      title = requests.effectiveTitle();
      glfwSetWindowTitle(window, Requests.tidyTitle(title));
    }
    if (vsync == null || vsync != requests.vsync) {
      vsync = requests.vsync;
      glfwSwapInterval(vsync ? 1 : 0);
    }
    if (resizable == null || resizable != requests.resizable) {
      resizable = requests.resizable;
      glfwSetWindowAttrib(window, GLFW_RESIZABLE, resizable ? GLFW_TRUE : GLFW_FALSE);
    }
    if (requests.resizePending || requests.movePending || requests.modePending) {
      placement.apply(scale() / pixelsPerScreenCoordinate());
      stale = true;
    }
    if (cursor != requests.effectiveCursor()) {
      cursor = requests.effectiveCursor();
      applyCursor(cursor);
    }
  }

  private void applyCursor(CursorMode mode) {
    if (glfwRawMouseMotionSupported()) {
      // It has an effect only while the cursor is disabled.
      glfwSetInputMode(window, GLFW_RAW_MOUSE_MOTION, GLFW_TRUE);
    }
    glfwSetInputMode(
        window,
        GLFW_CURSOR,
        switch (mode) {
          case NORMAL -> GLFW_CURSOR_NORMAL;
          case HIDDEN -> GLFW_CURSOR_HIDDEN;
          case RELATIVE -> GLFW_CURSOR_DISABLED;
        });
  }

  private void measure() {
    stale = false;
    focused = glfwGetWindowAttrib(window, GLFW_FOCUSED) == GLFW_TRUE;
    minimized = glfwGetWindowAttrib(window, GLFW_ICONIFIED) == GLFW_TRUE;
    refreshRate = Monitors.fastestRefreshRate();
    contentScale = scale();
    int[] width = {0};
    int[] height = {0};
    glfwGetFramebufferSize(window, width, height);
    if (FrameSize.follow(frame, width[0], height[0], contentScale)
        && placement.mode() == WindowMode.WINDOWED) {
      requests.width = frame.width();
      requests.height = frame.height();
    }
  }

  private float scale() {
    if (requests.scale != Requests.AUTO) {
      return requests.scale;
    }
    float[] scale = {0};
    glfwGetWindowContentScale(window, scale, null);
    return scale[0] > 0 ? scale[0] : 1;
  }

  /** 1 on X11 and Windows; macOS and Wayland scale their screen coordinates themselves. */
  private double pixelsPerScreenCoordinate() {
    int platform = glfwGetPlatform();
    if (platform == GLFW_PLATFORM_X11 || platform == GLFW_PLATFORM_WIN32) {
      return 1;
    }
    int[] pixels = {0};
    int[] coordinates = {0};
    glfwGetFramebufferSize(window, pixels, null);
    glfwGetWindowSize(window, coordinates, null);
    return pixels[0] > 0 && coordinates[0] > 0 ? (double) pixels[0] / coordinates[0] : 1;
  }

  @Override
  public boolean takeCloseRequest() {
    boolean requested = glfwWindowShouldClose(window);
    glfwSetWindowShouldClose(window, false);
    return requested;
  }

  /**
   * With vsync the monitor sets the pace, and the limit is only for drivers that ignore it. It lies
   * above the refresh rate then, which GLFW rounds, or the two would beat and drop frames.
   */
  @Override
  public int frameLimit() {
    return requests.vsync ? refreshRate + 1 : refreshRate;
  }

  @Override
  public float contentScale() {
    return contentScale;
  }

  @Override
  public boolean isFocused() {
    return focused && !minimized;
  }

  @Override
  public boolean isMinimized() {
    return minimized;
  }

  @Override
  public List<Monitor> monitors() {
    return Monitors.connected().stream().map(Connected::describe).toList();
  }

  @Override
  public int monitor() {
    return placement.monitorAmong(Monitors.connected());
  }

  @Override
  public String clipboard() {
    // Other programs put anything there, and LWJGL's decoder trusts its input.
    ByteBuffer text = MemoryUtil.memByteBufferNT1Safe(nglfwGetClipboardString(window));
    return text == null ? "" : UTF_8.decode(text).toString();
  }

  @Override
  public void setClipboard(String text) {
    if (!focused && glfwGetPlatform() == GLFW_PLATFORM_WAYLAND) {
      // The compositor would refuse, and on a desktop with no input devices GLFW crashes.
      LOG.info("The clipboard stays as it is: Wayland lets only the focused window set it");
      return;
    }
    // The overload for a string encodes it on LWJGL's stack, which holds 64 KB.
    byte[] bytes = text.getBytes(UTF_8);
    ByteBuffer terminated = MemoryUtil.memCalloc(bytes.length + 1).put(0, bytes);
    try {
      glfwSetClipboardString(window, terminated);
    } finally {
      MemoryUtil.memFree(terminated);
    }
  }

  private static void free(@Nullable Callback replaced) {
    if (replaced != null) {
      replaced.free();
    }
  }
}
