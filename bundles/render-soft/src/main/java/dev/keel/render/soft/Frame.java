package dev.keel.render.soft;

import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Run;
import dev.keel.api.draw.Texture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** What the painters of a frame share. The frame thread prepares it before they begin. */
final class Frame {
  /** Few enough rows for a band to stay in the processor's cache while it is painted. */
  static final int BAND_HEIGHT = 32;

  private final DrawList list;
  private final Map<Texture, MipChain> copies = new WeakHashMap<>();
  private final List<MipChain> slots = new ArrayList<>();
  private final Quad quad = new Quad();
  private int[] pixels = new int[0];

  /** For each quad, its first band in the high half and the band after its last in the low half. */
  private int[] bands = new int[0];

  Frame(DrawList list) {
    this.list = list;
  }

  void prepare() {
    int size = Math.multiplyExact(list.pixelWidth(), list.pixelHeight());
    if (pixels.length != size) {
      pixels = new int[size];
    }
    refreshTextures();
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
    return slots.get(slot);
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

  private void refreshTextures() {
    slots.clear();
    // Asking makes the map drop the copies of dead textures, even in a frame that uses none.
    if (copies.isEmpty() && list.textureCount() == 0) {
      return;
    }
    for (int slot = 0; slot < list.textureCount(); slot++) {
      Texture texture = list.texture(slot);
      MipChain copy = copies.computeIfAbsent(texture, MipChain::new);
      copy.refresh(texture);
      slots.add(copy);
    }
  }

  private void findBands() {
    if (bands.length < list.quadCount()) {
      bands = new int[Math.max(list.quadCount(), bands.length * 2)];
    }
    for (int index = 0; index < list.runCount(); index++) {
      Run run = list.run(index);
      for (int at = run.first(); at < run.end(); at++) {
        bands[at] =
            quad.place(list, run, at)
                ? ((quad.top / BAND_HEIGHT) << 16) | ((quad.bottom + BAND_HEIGHT - 1) / BAND_HEIGHT)
                : 0;
      }
    }
  }
}
