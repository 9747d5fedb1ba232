package dev.keel.render.soft;

import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.TextureData;
import dev.keel.api.image.ImageLayout;
import dev.keel.api.render.Deadline;
import org.joml.Vector4i;
import org.jspecify.annotations.Nullable;

/**
 * The premultiplied copy of one picture, with its mipmaps, made strip by strip so that the work can
 * span frames. It must not refer to its {@link TextureData}.
 */
final class MipChain {
  private static final int STRIP_PIXELS = 4 * Pixels.MAX_SIZE;

  private final Sampling sampling;
  private final Level[] levels;

  /** The levels that the picture brings. If there is one, the others are made here. */
  private final int given;

  private final Vector4i area = new Vector4i();
  private long revision;
  private int translucentTexels;
  private int allocated;

  // The next strip to convert
  private int mip;
  private int row;

  MipChain(TextureData data) {
    sampling = data.sampling();
    given = sampling.mipmaps() ? data.mips() : 1;
    boolean derives = sampling.mipmaps() && given == 1;
    levels =
        new Level[derives ? ImageLayout.fullChain(Math.max(data.width(), data.height())) : given];
    revision = data.revision();
  }

  /** The copy of a render target, which starts with these pixels or else clear. */
  static MipChain ofTarget(TextureData data, @Nullable Pixels content) {
    MipChain chain = new MipChain(data);
    chain.allocate(data);
    if (content != null) {
      chain.upload(data, Deadline.NONE);
    }
    chain.translucentTexels = 1;
    return chain;
  }

  /** Makes the mipmaps again, after the first level has been drawn into. */
  void redrawn() {
    area.set(0, 0, levels[0].width, levels[0].height);
    derive();
  }

  Sampling sampling() {
    return sampling;
  }

  /** A level, or the smallest if there are not that many. */
  Level level(int index) {
    return levels[Math.min(index, levels.length - 1)];
  }

  boolean isOpaque() {
    return translucentTexels == 0;
  }

  boolean isComplete() {
    return mip == given;
  }

  /** Converts one strip, and more while there is time. */
  void upload(TextureData data, Deadline deadline) {
    allocate(data);
    do {
      Level level = levels[mip];
      area.set(0, row, level.width, Math.min(level.height, row + STRIP_PIXELS / level.width));
      row = area.w % level.height;
      convert(data, mip);
      mip += row == 0 ? 1 : 0;
    } while (!isComplete() && !deadline.hasPassed());
  }

  /** Converts what has been updated since the last call. */
  void refresh(TextureData data) {
    if (data.changedSince(revision, area)) {
      revision = data.revision();
      convert(data, 0);
    }
  }

  private void allocate(TextureData data) {
    for (; allocated < levels.length; allocated++) {
      int width = Math.max(1, data.width() >> allocated);
      int height = Math.max(1, data.height() >> allocated);
      levels[allocated] = new Level(width, height, sampling.repeat());
      translucentTexels += allocated < given ? width * height : 0;
    }
  }

  private void convert(TextureData data, int level) {
    for (int y = area.y; y < area.w; y++) {
      convertRow(data.pixels().get(level), levels[level].texels, y);
    }
    derive();
  }

  private void derive() {
    for (int i = given; i < levels.length; i++) {
      reduce(levels[i - 1], levels[i]);
    }
  }

  private void convertRow(Pixels pixels, int[] texels, int y) {
    byte[] bytes = pixels.bytes();
    boolean alphaOnly = pixels.format() == PixelFormat.ALPHA;
    int end = y * pixels.width() + area.z;
    int translucent = 0;
    for (int at = y * pixels.width() + area.x; at < end; at++) {
      int texel = alphaOnly ? (bytes[at] & 0xff) * 0x01010101 : Argb.premultiplied(bytes, at * 4);
      translucent += (Argb.isOpaque(texels[at]) ? 1 : 0) - (Argb.isOpaque(texel) ? 1 : 0);
      texels[at] = texel;
    }
    translucentTexels += translucent;
  }

  /**
   * Filters the changed area of one level into the next, as OpenGL drivers do, and makes it the
   * changed area of that one. A side of odd length shifts texels by up to one, hence the margin.
   */
  private void reduce(Level from, Level to) {
    area.set(
        Math.max(0, area.x / 2 - 1),
        Math.max(0, area.y / 2 - 1),
        Math.min(to.width, area.z / 2 + 1),
        Math.min(to.height, area.w / 2 + 1));
    long uStep = Fixed.ONE * from.width / to.width;
    long vStep = Fixed.ONE * from.height / to.height;
    for (int y = area.y; y < area.w; y++) {
      long v = Fixed.forFiltering(y * vStep + vStep / 2);
      for (int x = area.x; x < area.z; x++) {
        to.texels[y * to.width + x] = from.filter(Fixed.forFiltering(x * uStep + uStep / 2), v);
      }
    }
  }
}
