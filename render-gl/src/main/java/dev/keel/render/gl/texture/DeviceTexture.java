package dev.keel.render.gl.texture;

import static org.lwjgl.opengl.GL33C.GL_ONE;
import static org.lwjgl.opengl.GL33C.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_RED;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_MAX_LEVEL;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_SWIZZLE_A;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_SWIZZLE_B;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_SWIZZLE_G;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WIDTH;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glDeleteTextures;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glGenerateMipmap;
import static org.lwjgl.opengl.GL33C.glGetTexLevelParameteri;
import static org.lwjgl.opengl.GL33C.glTexParameteri;

import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.TextureData;
import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import dev.keel.api.render.Deadline;
import dev.keel.api.render.ResourceType;
import dev.keel.render.gl.device.DebugMarks;
import dev.keel.render.gl.device.Resource;
import org.joml.Vector4i;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The device's copy of one picture, made strip by strip so that the work can span frames. It must
 * not refer to its {@link TextureData}.
 */
public final class DeviceTexture implements Resource {
  private static final Logger LOG = LoggerFactory.getLogger(DeviceTexture.class);

  private final String label;
  private final Sampling sampling;
  private final ImageFormat format;
  private final int width;
  private final int height;

  /** The mips that are sent. If there is one and more are needed, the device makes them. */
  private final int mips;

  private final Vector4i area = new Vector4i();
  private long revision;
  private int name;
  private @Nullable Picture picture;

  // The next strip to send
  private int mip;
  private int row;

  /** The mips that have their storage, which can take the driver as long as a strip or longer. */
  private int allocated;

  DeviceTexture(TextureData data, int sizeLimit) {
    label = data.name().isEmpty() ? "texture made in code" : data.name();
    sampling = data.sampling();
    format = data.format();
    width = Math.min(data.width(), sizeLimit);
    height = Math.min(data.height(), sizeLimit);
    revision = data.revision();
    boolean reduced = width < data.width() || height < data.height();
    mips = reduced || !sampling.mipmaps() ? 1 : data.mips();
    if (reduced) {
      LOG.warn(
          "A {}x{} texture is shown at {}x{}, as a side holds at most {} texels",
          data.width(),
          data.height(),
          width,
          height,
          sizeLimit);
    }
  }

  /** What a draw needs of it, once it is complete. */
  Picture picture() {
    if (picture == null) {
      picture = new Picture(name, width, height, sampling, texels());
    }
    return picture;
  }

  boolean isComplete() {
    return mip == mips;
  }

  /** Makes room for a mip or sends a strip, and goes on while there is time. */
  void upload(TextureData data, TexelUpload upload, Deadline deadline) {
    if (name == 0) {
      name = glGenTextures();
    }
    bind();
    do {
      if (allocated == mip) {
        allocate(upload);
      } else {
        sendStrip(data, upload);
      }
    } while (!isComplete() && !deadline.hasPassed());
    if (isComplete()) {
      generateMipmaps();
    }
    glBindTexture(GL_TEXTURE_2D, 0);
  }

  /** Sends what has been updated since the last call, and returns whether there was any. */
  boolean refresh(TextureData data, TexelUpload upload) {
    boolean stale = revision != data.revision();
    if (stale) {
      data.changedSince(revision, area);
      revision = data.revision();
      bind();
      upload.send(data.pixels().get(0), 0, area, width, height);
      generateMipmaps();
      glBindTexture(GL_TEXTURE_2D, 0);
    }
    return stale;
  }

  @Override
  public int name() {
    return name;
  }

  @Override
  public ResourceType type() {
    return ResourceType.TEXTURE;
  }

  @Override
  public long bytes() {
    long bytes = 0;
    for (int level = 0; level < levels(); level++) {
      bytes +=
          ImageLayout.of(format, Math.max(1, width >> level), Math.max(1, height >> level)).bytes();
    }
    return bytes;
  }

  @Override
  public void delete() {
    glDeleteTextures(name);
  }

  /** Blocks cannot be premultiplied. */
  private int texels() {
    if (!format.isCompressed()) {
      return 0;
    }
    return switch (format) {
      case BC6H, BC6H_SIGNED -> Picture.LINEAR;
      case BC4_SIGNED -> Picture.SIGNED;
      case BC5_SIGNED -> Picture.SIGNED | Picture.NO_BLUE;
      default -> Picture.STRAIGHT;
    };
  }

  private int levels() {
    return derivesMips() ? ImageLayout.fullChain(Math.max(width, height)) : mips;
  }

  private void bind() {
    glBindTexture(GL_TEXTURE_2D, name);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
  }

  private void sendStrip(TextureData data, TexelUpload upload) {
    int sourceWidth = Math.max(1, data.width() >> mip);
    int sourceHeight = Math.max(1, data.height() >> mip);
    int end = Math.min(sourceHeight, row + TexelUpload.rowsInStrip(sourceWidth));
    Image blocks = data.blocks();
    if (blocks != null) {
      upload.sendBlocks(blocks, mip, row, end);
    } else {
      area.set(0, row, sourceWidth, end);
      upload.send(data.pixels().get(mip), mip, area, mipWidth(), mipHeight());
    }
    row = end;
    if (end == sourceHeight) {
      row = 0;
      mip++;
    }
  }

  private void generateMipmaps() {
    if (derivesMips()) {
      glGenerateMipmap(GL_TEXTURE_2D);
    }
  }

  private boolean derivesMips() {
    return sampling.mipmaps() && mips == 1 && !format.isCompressed();
  }

  private void allocate(TexelUpload upload) {
    if (mip == 0) {
      configure();
    }
    // Mesa holds a lock on all contexts' textures while it makes room for a single mip.
    boolean atOnce = GL.getCapabilities().glTexStorage2D != 0;
    if (atOnce) {
      upload.allocateAll(format, levels(), width, height);
    } else {
      upload.allocate(format, mip, mipWidth(), mipHeight());
    }
    if (glGetTexLevelParameteri(GL_TEXTURE_2D, mip, GL_TEXTURE_WIDTH) != mipWidth()) {
      throw new IllegalStateException(
          "the device has no memory left for a " + width + "x" + height + " texture");
    }
    allocated = atOnce ? mips : mip + 1;
  }

  private void configure() {
    DebugMarks.label(DebugMarks.Kind.TEXTURE, name, label);
    Picture.applySampling(sampling);
    if (mips > 1 || format.isCompressed()) {
      set(GL_TEXTURE_MAX_LEVEL, mips - 1);
    }
    boolean grey = format == ImageFormat.BC4 || format == ImageFormat.BC4_SIGNED;
    if (grey || format == ImageFormat.R8) {
      set(GL_TEXTURE_SWIZZLE_G, GL_RED);
      set(GL_TEXTURE_SWIZZLE_B, GL_RED);
      // Premultiplied white is its alpha in every channel.
      set(GL_TEXTURE_SWIZZLE_A, grey ? GL_ONE : GL_RED);
    }
  }

  private int mipWidth() {
    return Math.max(1, width >> mip);
  }

  private int mipHeight() {
    return Math.max(1, height >> mip);
  }

  private static void set(int parameter, int value) {
    glTexParameteri(GL_TEXTURE_2D, parameter, value);
  }
}
