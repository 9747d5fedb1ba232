package dev.keel.api.draw;

import dev.keel.api.shader.Shadings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A recorded 2D frame, as a renderer reads it: draw each {@link #pass} into its render target,
 * clear the frame to {@link #background}, then draw each {@link #run} in turn, and each of its
 * quads or triangles in turn. A renderer that knows only quads can ignore passes and the kinds of
 * runs.
 *
 * <h2>Quads</h2>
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
 * <h2>Triangles</h2>
 *
 * <p>Vertices are transformed and rounded, and pixels tested, as for quads. Both windings are
 * drawn. A pixel that is tested within 1/64 of a pixel of a slanting edge, or of any edge of a
 * {@link Mesh}, may fall on either side; but of two triangles that share the edge, exactly one
 * covers it. A triangle with no area or with a number that is not finite is left out. In a mesh,
 * what becomes of one with such a number, or with a corner over 16,384 pixels outside the frame, is
 * up to the device.
 *
 * <p>Each vertex's colour is multiplied by the run's tint and then by its own alpha. That and the
 * texture coordinates are interpolated linearly to the pixel's centre, or to the point where it is
 * tested. The texture is filtered and multiplied as for quads. The texels to a pixel are the longer
 * of the two steps through the texture from a pixel to its right and to its lower neighbour.
 *
 * <p>A run of either kind may read its textures as a {@link DistanceField}.
 *
 * <h2>Passes</h2>
 *
 * <p>For each pass in turn, a renderer finds its copy of the target. If it has none for the
 * target's {@link RenderTarget#revision}, it makes one from {@link RenderTarget#attach}, as it does
 * when it meets the target as a texture. Then, if the pass {@link Pass#isDue}, it draws the runs
 * and calls {@link Pass#markDrawn}. It does so in every frame, even one that nobody sees. A texture
 * whose data has a {@link TextureData#target} shows that copy as the passes so far have left it,
 * with mipmaps made anew if it has any. No pass has its own target as a texture.
 *
 * <p>A target holds 8 bits each of premultiplied red, green, blue and alpha, and {@link Blend} says
 * how they combine. Before a renderer frees its copy of a lasting target that {@link
 * RenderTarget#isUnread}, on deactivation above all, it reads it back for {@link
 * RenderTarget#store}.
 *
 * <p>In a pass with several samples to a pixel, all start with the pixel's value, and at the end
 * the pixel is their mean. Clips, and quads whose across side is level and whose down side is
 * plumb, cover whole pixels as ever. Other quads and triangles are tested at each sample, but
 * shaded once for the pixel's centre, with colours held between 0 and 1. The number and places of
 * the samples are up to the renderer, so renderers may differ in any pixel that an edge crosses.
 *
 * <h2>Threads</h2>
 *
 * <p>The list holds a frame from the end of its draw phase to the start of the next. It belongs to
 * the frame thread, which may let other threads read it while it waits for them. It must first have
 * asked for every run and its {@link Run#indexCount}.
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
  private final Runs runs = new Runs();
  private final List<Pass> passes = new ArrayList<>();
  private final List<Pass> sparePasses = new ArrayList<>();
  private final Triangles triangles = new Triangles();
  private final Shadings shadings = new Shadings();
  private int[] quads = new int[256 * STRIDE];
  private long recording = RECORDINGS.incrementAndGet();
  private int quadCount;
  private boolean hasGlPass;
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
    runs.confine(pixelWidth, pixelHeight);
  }

  /** For the frame loop: empties the list. Reset any {@link Canvas} on it before drawing again. */
  public void clear() {
    recording = RECORDINGS.incrementAndGet();
    textures.clear();
    quadCount = 0;
    triangles.clear();
    shadings.clear();
    hasGlPass = false;
    runs.clear();
    while (!passes.isEmpty()) {
      Pass pass = passes.remove(passes.size() - 1);
      pass.close();
      sparePasses.add(pass);
    }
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

  /** The number of distinct textures that the frame and its passes use. */
  public int textureCount() {
    return textures.size();
  }

  /** The texture in a slot from 0 to {@link #textureCount}. Slots hold for one frame. */
  public Texture texture(int slot) {
    return textures.get(slot);
  }

  public int runCount() {
    return runs.count();
  }

  /** A run, in drawing order: by rising layer, and within a layer as recorded. */
  public Run run(int index) {
    return runs.get(index);
  }

  public int passCount() {
    return passes.size();
  }

  /** A pass, in drawing order: the order in which they ended. */
  public Pass pass(int index) {
    return passes.get(index);
  }

  /** The triangles of all runs of the kind {@link Run.Kind#TRIANGLES}, to be read only. */
  public Triangles triangles() {
    return triangles;
  }

  /** The materials of this frame, each with the values that it had when it was used. */
  public Shadings shadings() {
    return shadings;
  }

  /** Whether any run, of the frame or of a pass, has a material or a game's own OpenGL calls. */
  public boolean usesShaders() {
    return hasGlPass || shadings.count() > 0;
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

  Run beginRun(@Nullable Pass pass, Run state, Run.Kind kind) {
    Run run = (pass == null ? runs : pass.runs).add(state);
    hasGlPass |= kind == Run.Kind.GL_PASS;
    run.kind = kind;
    run.first = quadCount;
    run.end = quadCount;
    return run;
  }

  /** Adds a pass before the last {@code unfinished}, which are those that it is nested in. */
  Pass beginPass(RenderTarget target, int unfinished) {
    Pass pass = sparePasses.isEmpty() ? new Pass() : sparePasses.remove(sparePasses.size() - 1);
    pass.open(target, isLeftOver(target));
    target.recording = recording;
    passes.add(passes.size() - unfinished, pass);
    return pass;
  }

  /** Whether what a target holds is from an earlier frame, and must not show in this one. */
  boolean isLeftOver(RenderTarget target) {
    return !target.isLasting() && target.recording != recording;
  }

  boolean hasSlotFor(Texture texture) {
    return texture.recording == recording;
  }

  /** Appends a quad, which {@link #cropLast} completes, and returns the new count. */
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
    return ++quadCount;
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
