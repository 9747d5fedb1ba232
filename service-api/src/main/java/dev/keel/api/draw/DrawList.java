package dev.keel.api.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A recorded 2D frame, as a renderer reads it: clear to {@link #background}, then draw each {@link
 * #run} in turn, and each of its quads in turn.
 *
 * <p>A quad is the parallelogram {@code (x, y) + s(acrossX, acrossY) + t(downX, downY)} for s and t
 * from 0 to 1, and covers the pixels whose centres lie inside it. It shows its texture at {@code
 * (u0 + s(u1 - u0), v0 + t(v1 - v0))}, where 0, 0 is the top left and 1, 1 the bottom right corner,
 * filtered with premultiplied alpha and multiplied by its colour.
 *
 * <p>So that all renderers agree, a corner is summed as a float, transformed, and rounded to 1 /
 * {@link #SUBPIXELS} of a pixel. A pixel is tested half such a step right of and below its centre:
 * one on a left or top edge is inside, and the same goes for the edges of unsmoothed texels. A quad
 * with a number that is not finite is left out.
 *
 * <p>Mipmaps are read at the level {@code log2} of the texels to a pixel, along the side of the
 * quad where that is greater, rounded to a sixteenth. Above level 0, texels and levels are always
 * mixed.
 *
 * <p>The list holds a frame from the end of its draw phase to the start of the next. It belongs to
 * the frame thread, which may let other threads read the quads while it waits for them.
 */
public final class DrawList {
  /** The {@link #textureSlot} of a quad that is filled with its colour. */
  public static final int UNTEXTURED = -1;

  /** The most quads that one frame holds. */
  public static final int MAX_QUADS = 1 << 22;

  /** The steps into which a pixel is divided, each way, to place the corners of quads. */
  public static final int SUBPIXELS = 128;

  private static final int STRIDE = 12;
  private static final AtomicLong RECORDINGS = new AtomicLong();

  private final List<Texture> textures = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();
  private int[] quads = new int[256 * STRIDE];
  private long[] order = new long[16];
  private long recording = RECORDINGS.incrementAndGet();
  private int quadCount;
  private int runCount;
  private boolean ordered = true;
  private int background = Colors.BLACK;
  private int width = 1280;
  private int height = 720;
  private int pixelWidth = width;
  private int pixelHeight = height;

  /** For the window's provider: sets the frame's size in window units and in pixels. */
  public void resize(int width, int height, int pixelWidth, int pixelHeight) {
    if (width < 1 || height < 1 || pixelWidth < 1 || pixelHeight < 1) {
      throw new IllegalArgumentException(
          "a frame cannot be " + width + "x" + height + " in " + pixelWidth + "x" + pixelHeight);
    }
    this.width = width;
    this.height = height;
    this.pixelWidth = pixelWidth;
    this.pixelHeight = pixelHeight;
    // A screenshot may still draw what was recorded for the old size.
    for (int i = 0; i < runCount; i++) {
      runs.get(i).confine(pixelWidth, pixelHeight);
    }
  }

  /** For the frame loop: empties the list. Reset any {@link Canvas} on it before drawing again. */
  public void clear() {
    recording = RECORDINGS.incrementAndGet();
    textures.clear();
    quadCount = 0;
    runCount = 0;
    ordered = true;
    background = Colors.BLACK;
  }

  /** The frame's width in window units. */
  public int width() {
    return width;
  }

  /** The frame's height in window units. */
  public int height() {
    return height;
  }

  public int pixelWidth() {
    return pixelWidth;
  }

  public int pixelHeight() {
    return pixelHeight;
  }

  /** The opaque colour below everything. */
  public int background() {
    return background;
  }

  /** The number of distinct textures that the quads use. */
  public int textureCount() {
    return textures.size();
  }

  /** The texture in a slot from 0 to {@link #textureCount}. Slots hold for one frame. */
  public Texture texture(int slot) {
    return textures.get(slot);
  }

  public int runCount() {
    return runCount;
  }

  /** A run, in drawing order: by rising layer, and within a layer as recorded. */
  public Run run(int index) {
    if (!ordered) {
      Arrays.sort(order, 0, runCount);
      ordered = true;
    }
    return runs.get((int) order[index]);
  }

  public int quadCount() {
    return quadCount;
  }

  public float x(int quad) {
    return number(quad, 0);
  }

  public float y(int quad) {
    return number(quad, 1);
  }

  public float acrossX(int quad) {
    return number(quad, 2);
  }

  public float acrossY(int quad) {
    return number(quad, 3);
  }

  public float downX(int quad) {
    return number(quad, 4);
  }

  public float downY(int quad) {
    return number(quad, 5);
  }

  public float u0(int quad) {
    return number(quad, 6);
  }

  public float v0(int quad) {
    return number(quad, 7);
  }

  public float u1(int quad) {
    return number(quad, 8);
  }

  public float v1(int quad) {
    return number(quad, 9);
  }

  /** The quad's {@linkplain Colors colour}, with straight alpha. */
  public int color(int quad) {
    return quads[quad * STRIDE + 10];
  }

  /** The slot of the quad's {@link #texture}, or {@link #UNTEXTURED}. */
  public int textureSlot(int quad) {
    return quads[quad * STRIDE + 11];
  }

  void setBackground(int color) {
    background = color | 0xff;
  }

  int slotOf(Texture texture) {
    if (texture.recording != recording) {
      texture.recording = recording;
      texture.slot = textures.size();
      textures.add(texture);
    }
    return texture.slot;
  }

  Run beginRun(Run state) {
    if (runCount == runs.size()) {
      runs.add(new Run());
    }
    if (runCount == order.length) {
      order = Arrays.copyOf(order, runCount * 2);
    }
    Run run = runs.get(runCount);
    run.copyState(state);
    run.first = quadCount;
    run.end = quadCount;
    order[runCount] = (long) run.layer << 32 | runCount;
    ordered &= runCount == 0 || order[runCount - 1] < order[runCount];
    runCount++;
    return run;
  }

  /** Appends a quad that shows the whole of its texture, and returns the new count. */
  int add(float x, float y, float ax, float ay, float dx, float dy, int color, int slot) {
    int at = quadCount * STRIDE;
    if (at == quads.length) {
      grow();
    }
    int[] into = quads;
    into[at] = Float.floatToRawIntBits(x);
    into[at + 1] = Float.floatToRawIntBits(y);
    into[at + 2] = Float.floatToRawIntBits(ax);
    into[at + 3] = Float.floatToRawIntBits(ay);
    into[at + 4] = Float.floatToRawIntBits(dx);
    into[at + 5] = Float.floatToRawIntBits(dy);
    into[at + 10] = color;
    into[at + 11] = slot;
    quadCount++;
    cropLast(0, 0, 1, 1);
    return quadCount;
  }

  void cropLast(float u0, float v0, float u1, float v1) {
    int at = (quadCount - 1) * STRIDE;
    int[] into = quads;
    into[at + 6] = Float.floatToRawIntBits(u0);
    into[at + 7] = Float.floatToRawIntBits(v0);
    into[at + 8] = Float.floatToRawIntBits(u1);
    into[at + 9] = Float.floatToRawIntBits(v1);
  }

  private void grow() {
    if (quadCount == MAX_QUADS) {
      throw new IllegalStateException("a frame holds at most " + MAX_QUADS + " quads");
    }
    quads = Arrays.copyOf(quads, quads.length * 2);
  }

  private float number(int quad, int field) {
    return Float.intBitsToFloat(quads[quad * STRIDE + field]);
  }
}
