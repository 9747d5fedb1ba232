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
  /** The {@code GLFWwindow} pointer. */
  long glfwWindow();

  /** Shows what OpenGL has drawn into the default framebuffer. */
  void present();

  /**
   * Shows an image that was drawn in memory, stretched over the window.
   *
   * @param pixels {@code 0xAARRGGBB} with alpha ignored, top row first
   */
  void present(int[] pixels, int width, int height);
}
