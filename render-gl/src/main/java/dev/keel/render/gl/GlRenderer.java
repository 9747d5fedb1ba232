package dev.keel.render.gl;

import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL33C.GL_FILL;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_SRGB;
import static org.lwjgl.opengl.GL33C.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL33C.GL_RASTERIZER_DISCARD;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glPolygonMode;
import static org.lwjgl.opengl.GL33C.glViewport;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.keel.api.Standby;
import dev.keel.api.Step;
import dev.keel.api.UsageException;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.TextureData;
import dev.keel.api.render.Deadline;
import dev.keel.api.render.Renderer;
import dev.keel.api.render.TextureSupport;
import dev.keel.api.window.Surface;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The renderer as the engine sees it. It has device objects only while it is active. */
final class GlRenderer implements Renderer, Standby, Step {
  static final String NAME = "gl";

  private final DrawList list;
  private final Surface surface;
  private final TextureCache textures = new TextureCache();
  private @Nullable SpriteBatcher batcher;
  private boolean uploadsOnThread;

  GlRenderer(DrawList list, Surface surface) {
    this.list = list;
    this.surface = surface;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void activate() {
    batcher = new SpriteBatcher();
    textures.uploadIn(uploadsOnThread ? surface.sharedContext() : NULL);
  }

  @Override
  public void deactivate() {
    if (batcher != null) {
      batcher.delete();
      batcher = null;
    }
    textures.uploadIn(NULL);
    textures.clear();
  }

  @Override
  public void run(float delta) {
    if (batcher != null) {
      textures.wake();
      glBindFramebuffer(GL_FRAMEBUFFER, 0);
      draw(batcher, RowOrder.BOTTOM_FIRST);
      surface.present();
    }
  }

  @Override
  public Pixels screenshot() {
    if (batcher == null) {
      throw new UsageException("the gl renderer is on standby, so it cannot take a screenshot");
    }
    // What is read from a window is undefined where another window covers it.
    try (Offscreen target = new Offscreen(list.pixelWidth(), list.pixelHeight())) {
      draw(batcher, RowOrder.TOP_FIRST);
      return target.read();
    }
  }

  @Override
  public TextureSupport textureSupport() {
    return batcher == null ? TextureSupport.NONE : textures.support();
  }

  @Override
  public boolean upload(TextureData data, Deadline deadline) {
    return batcher == null || textures.upload(data, deadline);
  }

  @Override
  public boolean holds(TextureData data) {
    return textures.holds(data);
  }

  @Override
  public void release(TextureData data) {
    textures.release(data);
  }

  @Override
  public List<TextureData> textures() {
    return textures.held();
  }

  void configure(int maxTextureSize, boolean compression, boolean uploadsOnThread) {
    textures.configure(maxTextureSize, compression);
    if (batcher != null && uploadsOnThread != this.uploadsOnThread) {
      textures.uploadIn(uploadsOnThread ? surface.sharedContext() : NULL);
    }
    this.uploadsOnThread = uploadsOnThread;
  }

  private void draw(SpriteBatcher batcher, RowOrder rows) {
    // The context is shared with the window and with any plugin, so nothing is taken for granted.
    glDisable(GL_SCISSOR_TEST);
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_STENCIL_TEST);
    glDisable(GL_CULL_FACE);
    glDisable(GL_FRAMEBUFFER_SRGB);
    glDisable(GL_RASTERIZER_DISCARD);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glColorMask(true, true, true, true);
    glViewport(0, 0, list.pixelWidth(), list.pixelHeight());

    int color = list.background();
    glClearColor(
        Colors.red(color) / 255f, Colors.green(color) / 255f, Colors.blue(color) / 255f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    batcher.draw(list, textures.resolve(list), rows);
  }
}
