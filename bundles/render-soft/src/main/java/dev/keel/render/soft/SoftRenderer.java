package dev.keel.render.soft;

import dev.keel.api.OptionalService;
import dev.keel.api.Standby;
import dev.keel.api.Step;
import dev.keel.api.UsageException;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.draw.TextureData;
import dev.keel.api.render.Deadline;
import dev.keel.api.render.Renderer;
import dev.keel.api.window.Surface;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The renderer as the engine sees it. It draws only what someone will see, in a window or in a
 * screenshot, and render targets.
 */
final class SoftRenderer implements Renderer, Standby, Step {
  static final String NAME = "soft";

  private final DrawList list;
  private final OptionalService<Surface> surface;
  private final TextureCache textures = new TextureCache();
  private @Nullable Rasterizer rasterizer;
  private int threads = 1;

  SoftRenderer(DrawList list, OptionalService<Surface> surface) {
    this.list = list;
    this.surface = surface;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void activate() {
    // Now, and not in a screenshot: a new thread holds on to the classes of whoever is calling.
    rasterizer = new Rasterizer(list, textures, threads);
  }

  @Override
  public void deactivate() {
    stopThreads();
    textures.clear();
  }

  @Override
  public void run(float delta) {
    textures.wake();
    if (rasterizer != null && surface.isPresent()) {
      surface.get().present(draw(), list.pixelWidth(), list.pixelHeight());
    } else if (rasterizer != null && list.passCount() > 0) {
      rasterizer.drawPasses();
    }
  }

  @Override
  public void readBack(RenderTarget target) {
    textures.targets().readBack(target);
  }

  @Override
  public Pixels screenshot() {
    if (rasterizer == null) {
      throw new UsageException("the soft renderer is on standby, so it cannot take a screenshot");
    }
    Pixels pixels = new Pixels(list.pixelWidth(), list.pixelHeight(), PixelFormat.RGBA);
    ByteBuffer bytes = ByteBuffer.wrap(pixels.bytes());
    for (int color : draw()) {
      bytes.putInt(color << 8 | 0xff);
    }
    return pixels;
  }

  @Override
  public boolean upload(TextureData data, Deadline deadline) {
    return rasterizer == null || textures.upload(data, deadline);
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

  /** Whether it is the current renderer, and the frame asks for shaders. */
  boolean lacksShaders() {
    return rasterizer != null && list.usesShaders();
  }

  void useThreads(int count) {
    if (count != threads) {
      threads = count;
      if (rasterizer != null) {
        stopThreads();
        activate();
      }
    }
  }

  private int[] draw() {
    return Objects.requireNonNull(rasterizer).draw();
  }

  private void stopThreads() {
    if (rasterizer != null) {
      rasterizer.close();
      rasterizer = null;
    }
  }
}
