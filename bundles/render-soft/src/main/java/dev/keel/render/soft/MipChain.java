package dev.keel.render.soft;

import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import org.joml.Vector4i;

/** The premultiplied copy of one texture, with its mipmaps. It must not refer to that texture. */
final class MipChain {
  private static final long NEVER = -1;

  private final Sampling sampling;
  private final Level[] levels;
  private final Vector4i area = new Vector4i();
  private long revision = NEVER;
  private int translucentTexels;

  MipChain(Texture texture) {
    sampling = texture.sampling();
    int longest = Math.max(texture.width(), texture.height());
    levels = new Level[sampling.mipmaps() ? 32 - Integer.numberOfLeadingZeros(longest) : 1];
    for (int i = 0; i < levels.length; i++) {
      int width = Math.max(1, texture.width() >> i);
      int height = Math.max(1, texture.height() >> i);
      levels[i] = new Level(width, height, sampling.repeat());
    }
    translucentTexels = levels[0].texels.length;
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

  /** Converts what has changed in the texture since the last call. */
  void refresh(Texture texture) {
    if (revision == NEVER) {
      area.set(0, 0, texture.width(), texture.height());
    } else if (!texture.changedSince(revision, area)) {
      return;
    }
    revision = texture.revision();
    for (int y = area.y; y < area.w; y++) {
      convertRow(texture.pixels(), y);
    }
    for (int i = 1; i < levels.length; i++) {
      reduce(levels[i - 1], levels[i]);
    }
  }

  private void convertRow(Pixels pixels, int y) {
    int[] texels = levels[0].texels;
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
