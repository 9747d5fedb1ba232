package dev.keel.render.gl.framebuffer;

import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER_COMPLETE;
import static org.lwjgl.opengl.GL33C.GL_MAX_SAMPLES;
import static org.lwjgl.opengl.GL33C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL33C.GL_NEAREST;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL33C.glCheckFramebufferStatus;
import static org.lwjgl.opengl.GL33C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGenerateMipmap;
import static org.lwjgl.opengl.GL33C.glGetInteger;
import static org.lwjgl.opengl.GL33C.glReadPixels;
import static org.lwjgl.opengl.GL33C.glTexImage2D;

import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.draw.Sampling;
import dev.keel.api.render.ResourceType;
import dev.keel.render.gl.device.DebugMarks;
import dev.keel.render.gl.device.Device;
import dev.keel.render.gl.device.PixelStorage;
import dev.keel.render.gl.device.Resource;
import dev.keel.render.gl.texture.Picture;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/**
 * A texture that is drawn into. With several samples the drawing goes to a second framebuffer,
 * which is filled from the texture before a pass and averaged into it afterwards.
 */
public final class Offscreen implements Destination, Resource {
  private static final int PIXEL_BYTES = 4;

  private enum Role {
    TARGET,
    SCREENSHOT,
    UPRIGHT_SCREENSHOT
  }

  private final Device device;
  private final String label;
  private final Picture picture;
  private final int samples;
  private final Role role;
  private final int resolved = glGenFramebuffers();
  private final int drawn;
  private @Nullable Renderbuffer sampled;
  private @Nullable Renderbuffer depth;

  private Offscreen(Device device, String label, Picture picture, int samples, Role role) {
    this.device = device;
    this.label = label;
    this.picture = picture;
    this.samples = samples;
    this.role = role;
    drawn = samples > 1 ? glGenFramebuffers() : resolved;
  }

  /** Makes a target's copy with its stored content, or returns null if the device cannot. */
  static @Nullable Offscreen of(Device device, RenderTarget target) {
    Picture picture =
        new Picture(
            glGenTextures(), target.width(), target.height(), target.texture().sampling(), 0);
    int samples = Math.min(target.samples(), glGetInteger(GL_MAX_SAMPLES));
    return new Offscreen(device, target.name(), picture, samples, Role.TARGET)
        .allocate(target.attach());
  }

  /** Makes one that stands for the window, or returns null if the device cannot. */
  public static @Nullable Offscreen forScreenshot(
      Device device, int width, int height, boolean flipped) {
    Picture picture = new Picture(glGenTextures(), width, height, Sampling.NEAREST, 0);
    return new Offscreen(
            device, "screenshot", picture, 1, flipped ? Role.SCREENSHOT : Role.UPRIGHT_SCREENSHOT)
        .allocate(null);
  }

  public Picture picture() {
    return picture;
  }

  /** Binds it for a pass, which keeps what it holds or will clear it. */
  public void begin(boolean keeps) {
    device.units().evict(picture.name());
    if (keeps && samples > 1) {
      blit(resolved, drawn);
    }
    bind(device.state());
  }

  /** Makes what was drawn the content of the texture. */
  public void end() {
    if (samples > 1) {
      blit(drawn, resolved);
    }
    if (picture.sampling().mipmaps()) {
      device.units().edit(picture.name());
      glGenerateMipmap(GL_TEXTURE_2D);
    }
  }

  /** Its premultiplied RGBA pixels, top row first. */
  public byte[] read() {
    int pitch = width() * PIXEL_BYTES;
    byte[] pixels = new byte[pitch * height()];
    ByteBuffer bytes = MemoryUtil.memAlloc(pixels.length);
    try {
      PixelStorage.reset();
      device.state().readFrom(resolved);
      glReadPixels(0, 0, width(), height(), GL_RGBA, GL_UNSIGNED_BYTE, bytes);
      for (int row = 0; row < height(); row++) {
        bytes.get((isFlipped() ? row : height() - 1 - row) * pitch, pixels, row * pitch, pitch);
      }
    } finally {
      MemoryUtil.memFree(bytes);
    }
    return pixels;
  }

  @Override
  public int framebuffer() {
    return drawn;
  }

  @Override
  public int width() {
    return picture.width();
  }

  @Override
  public int height() {
    return picture.height();
  }

  @Override
  public boolean isFlipped() {
    return role != Role.UPRIGHT_SCREENSHOT;
  }

  @Override
  public boolean isOpaque() {
    return role != Role.TARGET;
  }

  @Override
  public void requireDepth() {
    if (depth == null) {
      depth = attach(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, " depth");
    }
  }

  @Override
  public int name() {
    return picture.name();
  }

  @Override
  public ResourceType type() {
    return ResourceType.TARGET;
  }

  @Override
  public long bytes() {
    long top = (long) width() * height() * PIXEL_BYTES;
    return picture.sampling().mipmaps() ? top * 4 / 3 : top;
  }

  @Override
  public List<Resource> parts() {
    return Stream.<@Nullable Resource>of(sampled, depth).filter(Objects::nonNull).toList();
  }

  @Override
  public void delete() {
    glDeleteFramebuffers(resolved);
    if (samples > 1) {
      glDeleteFramebuffers(drawn);
    }
    glDeleteTextures(picture.name());
  }

  /** A game's own calls can lead here, so it goes around the state cache and restores bindings. */
  private @Nullable Offscreen allocate(@Nullable Pixels content) {
    device.resources().add(this);
    int texture = glGetInteger(GL_TEXTURE_BINDING_2D);
    int framebuffer = glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING);
    boolean whole = Math.max(width(), height()) <= glGetInteger(GL_MAX_TEXTURE_SIZE);
    if (whole) {
      fill(content);
      enter(resolved);
      glFramebufferTexture2D(
          GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, picture.name(), 0);
      whole = glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
    }
    if (whole && samples > 1) {
      enter(drawn);
      sampled = attach(GL_COLOR_ATTACHMENT0, GL_RGBA8, " samples");
      whole = glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
    }
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glBindTexture(GL_TEXTURE_2D, texture);
    if (!whole) {
      device.resources().release(this);
    }
    return whole ? this : null;
  }

  private void fill(@Nullable Pixels content) {
    glBindTexture(GL_TEXTURE_2D, picture.name());
    DebugMarks.label(DebugMarks.Kind.TEXTURE, picture.name(), label);
    Picture.applySampling(picture.sampling());
    int pitch = width() * PIXEL_BYTES;
    ByteBuffer bytes = MemoryUtil.memCalloc(pitch * height());
    try {
      byte[] row = new byte[pitch];
      for (int y = 0; content != null && y < height(); y++) {
        content.readPremultiplied(0, y, width(), row);
        bytes.put(y * pitch, row);
      }
      PixelStorage.reset();
      glTexImage2D(
          GL_TEXTURE_2D, 0, GL_RGBA8, width(), height(), 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    } finally {
      MemoryUtil.memFree(bytes);
    }
    if (picture.sampling().mipmaps()) {
      glGenerateMipmap(GL_TEXTURE_2D);
    }
  }

  private void enter(int framebuffer) {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    DebugMarks.label(DebugMarks.Kind.FRAMEBUFFER, framebuffer, label);
  }

  private Renderbuffer attach(int attachment, int format, String part) {
    Renderbuffer storage = Renderbuffer.of(label + part, format, width(), height(), samples);
    glFramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, attachment, GL_RENDERBUFFER, storage.name());
    return device.resources().add(storage);
  }

  private void blit(int from, int to) {
    device.state().readFrom(from);
    device.state().drawTo(to);
    device.state().noScissor();
    int width = width();
    int height = height();
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  }
}
