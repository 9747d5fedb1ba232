package dev.keel.render.gl;

import com.typesafe.config.Config;
import dev.keel.api.Clock;
import dev.keel.api.Standby;
import dev.keel.api.Step;
import dev.keel.api.UsageException;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.draw.TextureData;
import dev.keel.api.render.Deadline;
import dev.keel.api.render.RenderStatistics;
import dev.keel.api.render.Renderer;
import dev.keel.api.render.TextureSupport;
import dev.keel.api.window.Surface;
import dev.keel.render.gl.device.Device;
import dev.keel.render.gl.framebuffer.Destination;
import dev.keel.render.gl.framebuffer.Offscreen;
import dev.keel.render.gl.framebuffer.WindowDestination;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** The renderer as the engine sees it. It has device objects only while it is active. */
final class GlRenderer implements Renderer, Standby, Step {
  static final String NAME = "gl";

  private final DrawList list;
  private final Surface surface;
  private final Clock clock;
  private final Stock stock;
  private final Device device;
  private final Destination window;
  private final RenderStatistics lastFrame = new RenderStatistics();
  private @Nullable Painter painter;
  private boolean uploadsOnThread;
  private boolean wireframe;

  /** Of the frame that was recorded last, which a screenshot draws again. */
  private float time;

  GlRenderer(DrawList list, Surface surface, Clock clock, Stock stock) {
    this.list = list;
    this.surface = surface;
    this.clock = clock;
    this.stock = stock;
    device = stock.device;
    window = new WindowDestination(list);
    time = (float) clock.time();
  }

  @Override
  public String name() {
    return NAME;
  }

  boolean isActive() {
    return painter != null;
  }

  @Override
  public void activate() {
    stock.adoptions.verify();
    painter = new Painter(list, stock);
    stock.textures.uploadIn(uploadsOnThread ? surface.sharedContext() : MemoryUtil.NULL);
  }

  @Override
  public void deactivate() {
    if (painter != null) {
      painter.release();
      painter = null;
      stock.clear();
    }
  }

  @Override
  public void run(float delta) {
    time = (float) clock.time();
    if (painter == null) {
      // So that a shader which breaks before the next switch has its predecessors.
      for (int i = 0; i < list.shadings().count(); i++) {
        stock.materials.note(list.shadings().get(i));
      }
    } else {
      device.tally().clear();
      device.enter();
      try {
        painter.paint(window, wireframe, time);
      } finally {
        device.leave();
      }
      device.tally().report(lastFrame);
    }
    stock.tend();
    if (painter != null) {
      surface.present();
    }
  }

  @Override
  public Pixels screenshot() {
    if (painter == null) {
      throw new UsageException("the gl renderer is on standby, so it cannot take a screenshot");
    }
    int width = list.pixelWidth();
    int height = list.pixelHeight();
    enter("take a screenshot");
    // What is read from a window is undefined where another window covers it. Drivers turn a
    // window over inside, so a flipped framebuffer rounds as it does; but a game's code could tell.
    Offscreen frame = Offscreen.forScreenshot(device, width, height, !list.usesShaders());
    try {
      if (frame == null) {
        throw new UsageException("the device cannot hold an image of " + width + "x" + height);
      }
      painter.paint(frame, wireframe, time);
      byte[] pixels = frame.read();
      // A game's own calls may have written any alpha.
      for (int at = 3; at < pixels.length; at += 4) {
        pixels[at] = (byte) 0xff;
      }
      return Pixels.wrap(width, height, PixelFormat.RGBA, pixels);
    } finally {
      device.leave();
      if (frame != null) {
        device.resources().deleteNow(frame);
      }
    }
  }

  @Override
  public void readBack(RenderTarget target) {
    enter("read a render target");
    try {
      stock.targets.readBack(target);
    } finally {
      device.leave();
    }
  }

  @Override
  public boolean measure(RenderStatistics into) {
    into.setFrame(
        lastFrame.drawCalls(),
        lastFrame.triangles(),
        lastFrame.stateCalls(),
        lastFrame.droppedCalls());
    device.resources().report(into);
    return true;
  }

  @Override
  public TextureSupport textureSupport() {
    return painter == null ? TextureSupport.NONE : stock.textures.support();
  }

  @Override
  public boolean upload(TextureData data, Deadline deadline) {
    return painter == null || data.target() != null || stock.textures.upload(data, deadline);
  }

  @Override
  public boolean holds(TextureData data) {
    return stock.textures.holds(data);
  }

  @Override
  public void release(TextureData data) {
    stock.textures.release(data);
  }

  @Override
  public List<TextureData> textures() {
    return stock.textures.held();
  }

  void configure(Config settings) {
    boolean automatic = settings.getString("maxTextureSize").equals("auto");
    stock.textures.configure(
        automatic ? Pixels.MAX_SIZE : settings.getInt("maxTextureSize"),
        settings.getBoolean("compressedTextures"));
    boolean onThread = settings.getBoolean("uploadThread");
    if (painter != null && onThread != uploadsOnThread) {
      stock.textures.uploadIn(onThread ? surface.sharedContext() : MemoryUtil.NULL);
    }
    uploadsOnThread = onThread;
    wireframe = settings.getBoolean("wireframe");
  }

  /** Enters the device outside a frame, which would upset a game's own calls. */
  void enter(String purpose) {
    if (stock.foreign.isRunning()) {
      throw new UsageException("cannot " + purpose + " in the middle of your own OpenGL calls");
    }
    device.enter();
  }
}
