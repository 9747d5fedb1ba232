package dev.keel.render.gl.texture;

import static org.lwjgl.glfw.GLFW.glfwGetCurrentContext;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.opengl.GL33C.glFinish;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.keel.api.draw.TextureData;
import dev.keel.api.render.Deadline;
import dev.keel.api.render.UploadThread;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/** The window's second context, in which another thread makes textures for the first. */
final class SharedContext implements UploadThread.Workplace {
  private final long window;

  /** Both contexts are of one driver and one pixel format, so their functions are the same. */
  private final GLCapabilities capabilities = GL.getCapabilities();

  private @Nullable TexelUpload upload;

  SharedContext(long window) {
    this.window = window;
  }

  @Override
  public void host(Runnable work) {
    glfwMakeContextCurrent(window);
    if (glfwGetCurrentContext() != window) {
      // Every loan then comes back untouched.
      work.run();
      return;
    }
    GL.setCapabilities(capabilities);
    TexelUpload own = new TexelUpload();
    upload = own;
    try {
      work.run();
    } finally {
      upload = null;
      own.delete();
      GL.setCapabilities(null);
      glfwMakeContextCurrent(NULL);
    }
  }

  /** Goes on with a copy, on the hosted thread. */
  void upload(DeviceTexture copy, TextureData data, Deadline deadline) {
    if (upload != null) {
      try {
        copy.upload(data, upload, deadline);
      } finally {
        // Another context may rely on a change only once it is finished.
        glFinish();
      }
    }
  }
}
