package dev.keel.api.window;

/**
 * The native window, for renderers and input devices. The service is absent while the engine is
 * headless.
 *
 * <p>Frame thread only. An OpenGL context of version 3.3 core or later is current on that thread,
 * with LWJGL's capabilities created. Window and context survive every swap, that of their provider
 * included, and are destroyed only when the provider is removed.
 */
public interface Surface {
  /**
   * The priority in {@link dev.keel.api.Phase#INPUT} at which the provider polls GLFW's events. An
   * input device sets its GLFW callbacks above this priority and unsets them below it, because the
   * window may be destroyed between any two frames.
   */
  int POLL_PRIORITY = 1000;

  /** The {@code GLFWwindow} pointer. */
  long glfwWindow();

  /**
   * The {@code GLFWwindow} pointer of a hidden window whose context shares objects with the first,
   * or 0 if the driver gives none. It is for one thread of the active renderer, which lets go of it
   * before it is deactivated.
   */
  long sharedContext();

  /** Shows what OpenGL has drawn into the default framebuffer. */
  void present();

  /**
   * Shows an image that was drawn in memory, stretched over the window. It works in any OpenGL
   * state, and leaves what it changes (bindings, unpacking, masks and tests) at OpenGL's defaults.
   *
   * @param pixels {@code 0xAARRGGBB} with alpha ignored, top row first
   * @throws dev.keel.api.UsageException if the size is empty, or too great for the array or device
   */
  void present(int[] pixels, int width, int height);
}
