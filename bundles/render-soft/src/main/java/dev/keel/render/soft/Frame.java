package dev.keel.render.soft;

import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Geometry;
import dev.keel.api.draw.Pass;
import dev.keel.api.draw.Run;
import java.util.Arrays;
import java.util.Objects;
import org.joml.Matrix3x2fc;
import org.jspecify.annotations.Nullable;

/**
 * What the painters of the frame, or of one pass, share. The frame thread prepares it before they
 * begin. It numbers the quads and triangles of all runs in drawing order.
 */
final class Frame {
  /** Few enough rows for a band to stay in the processor's cache while it is painted. */
  static final int BAND_HEIGHT = 32;

  private final DrawList list;
  private final TextureCache textures;
  private final Quad quad = new Quad();
  private int[] window = new int[0];
  private int[] pixels = window;
  private @Nullable Pass pass;
  private int width;
  private int height;

  /** For each run, the number of its first quad or triangle. */
  private int[] starts = new int[16];

  /**
   * For each number, its first band in the high half and the band after its last in the low half.
   */
  private int[] bands = new int[0];

  Frame(DrawList list, TextureCache textures) {
    this.list = list;
    this.textures = textures;
  }

  void prepareWindow() {
    int size = Math.multiplyExact(list.pixelWidth(), list.pixelHeight());
    if (window.length != size) {
      window = new int[size];
    }
    prepare(null, window, list.pixelWidth(), list.pixelHeight());
  }

  void preparePass(Pass pass, Level target) {
    prepare(pass, target.texels, target.width, target.height);
  }

  /** Lets go of a target's pixels, which may never be drawn into again. */
  void leavePass() {
    pass = null;
    pixels = window;
  }

  DrawList list() {
    return list;
  }

  int[] pixels() {
    return pixels;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  boolean isTarget() {
    return pass != null;
  }

  int samples() {
    return pass == null ? 1 : pass.target().samples();
  }

  boolean clears() {
    return pass == null || pass.clears();
  }

  int background() {
    return Argb.premultiplied(pass == null ? list.background() : pass.background());
  }

  int runCount() {
    return pass == null ? list.runCount() : pass.runCount();
  }

  Run run(int index) {
    return pass == null ? list.run(index) : pass.run(index);
  }

  /** The number of a run's first quad or triangle; for the count of runs, the total. */
  int start(int run) {
    return starts[run];
  }

  int bandCount() {
    return (height + BAND_HEIGHT - 1) / BAND_HEIGHT;
  }

  MipChain texture(int slot) {
    return Objects.requireNonNull(textures.inSlot(slot));
  }

  /** The first number from {@code index} onwards that touches a band, or else {@code end}. */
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

  private void prepare(@Nullable Pass pass, int[] pixels, int width, int height) {
    this.pass = pass;
    this.pixels = pixels;
    this.width = width;
    this.height = height;
    if (starts.length <= runCount()) {
      starts = new int[2 * runCount()];
    }
    // A sample lies less than half a pixel from the centre.
    double reach = samples() > 1 ? 0.5 : 0;
    for (int index = 0; index < runCount(); index++) {
      Run run = run(index);
      int triangles = run.indexCount() > 0 && has(run.textureSlot()) ? run.indexCount() / 3 : 0;
      int end = Math.addExact(starts[index], run.end() - run.first() + triangles);
      if (bands.length < end) {
        bands = Arrays.copyOf(bands, Math.max(end, bands.length * 2));
      }
      starts[index + 1] = end;
      if (triangles > 0) {
        findTriangles(run, starts[index], end, reach);
      } else {
        findQuads(run, starts[index], reach);
      }
    }
  }

  private boolean has(int slot) {
    return slot == DrawList.UNTEXTURED || textures.inSlot(slot) != null;
  }

  private void findQuads(Run run, int number, double reach) {
    for (int at = run.first(); at < run.end(); at++) {
      boolean shows = has(list.textureSlot(at)) && quad.place(list, run, at, reach);
      bands[number++] = shows ? range(quad.top, quad.bottom) : 0;
    }
  }

  private void findTriangles(Run run, int number, int end, double reach) {
    Geometry geometry = run.geometry();
    Matrix3x2fc transform = run.transform();
    for (int position = run.firstIndex(); number < end; position += 3) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int corner = 0; corner < 3; corner++) {
        int vertex = geometry.index(position + corner);
        double listX = geometry.x(vertex);
        double listY = geometry.y(vertex);
        double y = transform.m01() * listX + transform.m11() * listY + transform.m21();
        least = y < least ? y : least;
        most = y > most ? y : most;
      }
      int top = Math.max(run.clipTop(), Quad.firstPixel(Quad.snap(least) - reach));
      int bottom = Math.min(run.clipBottom(), Quad.firstPixel(Quad.snap(most) + reach));
      bands[number++] = top < bottom ? range(top, bottom) : 0;
    }
  }

  private static int range(int top, int bottom) {
    return ((top / BAND_HEIGHT) << 16) | ((bottom + BAND_HEIGHT - 1) / BAND_HEIGHT);
  }
}
