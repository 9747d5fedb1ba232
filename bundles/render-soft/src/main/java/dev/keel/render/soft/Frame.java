package dev.keel.render.soft;

import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Run;
import java.util.Objects;

/** What the painters of a frame share. The frame thread prepares it before they begin. */
final class Frame {
  /** Few enough rows for a band to stay in the processor's cache while it is painted. */
  static final int BAND_HEIGHT = 32;

  private final DrawList list;
  private final TextureCache textures;
  private final Quad quad = new Quad();
  private int[] pixels = new int[0];

  /** For each quad, its first band in the high half and the band after its last in the low half. */
  private int[] bands = new int[0];

  Frame(DrawList list, TextureCache textures) {
    this.list = list;
    this.textures = textures;
  }

  void prepare() {
    int size = Math.multiplyExact(list.pixelWidth(), list.pixelHeight());
    if (pixels.length != size) {
      pixels = new int[size];
    }
    textures.resolve(list);
    findBands();
  }

  DrawList list() {
    return list;
  }

  int[] pixels() {
    return pixels;
  }

  int bandCount() {
    return (list.pixelHeight() + BAND_HEIGHT - 1) / BAND_HEIGHT;
  }

  MipChain texture(int slot) {
    return Objects.requireNonNull(textures.inSlot(slot));
  }

  /** The first quad from {@code index} onwards that touches a band, or else {@code end}. */
  int nextInBand(int band, int index, int end) {
    for (; index < end; index++) {
      int range = bands[index];
      // One branch for both bounds: either alone would be mispredicted half of the time.
      if (((band - (range >>> 16)) | ((range & 0xffff) - 1 - band)) >= 0) {
        break;
      }
    }
    return index;
  }

  private boolean hasItsTexture(int quad) {
    int slot = list.textureSlot(quad);
    return slot == DrawList.UNTEXTURED || textures.inSlot(slot) != null;
  }

  private void findBands() {
    if (bands.length < list.quadCount()) {
      bands = new int[Math.max(list.quadCount(), bands.length * 2)];
    }
    for (int index = 0; index < list.runCount(); index++) {
      Run run = list.run(index);
      for (int at = run.first(); at < run.end(); at++) {
        bands[at] =
            hasItsTexture(at) && quad.place(list, run, at)
                ? ((quad.top / BAND_HEIGHT) << 16) | ((quad.bottom + BAND_HEIGHT - 1) / BAND_HEIGHT)
                : 0;
      }
    }
  }
}
