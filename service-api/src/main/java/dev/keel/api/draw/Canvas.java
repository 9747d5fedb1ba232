package dev.keel.api.draw;

import dev.keel.api.UsageException;
import dev.keel.api.shader.GlPass;
import dev.keel.api.shader.Material;
import dev.keel.api.shader.Shading;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;
import org.joml.Vector2f;
import org.joml.Vector4i;
import org.jspecify.annotations.Nullable;

/**
 * Records the 2D part of a frame.
 *
 * <p>Coordinates are window units from the top left corner, with y downwards, until a {@link
 * #viewport}, a {@link #camera} or a transform says otherwise. Angles are radians, clockwise.
 * State, such as colour, layer and clip, applies to all that follows, up to the end of the
 * callback.
 *
 * <p>Use it on the frame thread, during the draw callback that received it. Once its storage has
 * grown to fit a frame, recording allocates nothing.
 */
public final class Canvas {
  /** The most calls of {@link #save} and {@link #begin} that may wait for their counterparts. */
  public static final int MAX_DEPTH = 1024;

  private final DrawList list;
  private final CanvasState state = new CanvasState();
  private final List<CanvasState> saved = new ArrayList<>();
  private final Matrix3x2f scratch = new Matrix3x2f();
  private final Slices columns = new Slices();
  private final Slices rows = new Slices();

  /** The run that was begun last, which goes on if the state comes back to what it has. */
  private @Nullable Run last;

  /** The same, while it is one of quads and the state is known not to have changed. */
  private @Nullable Run open;

  private @Nullable Texture font;

  /** Every quad reads it, so it is here and goes into the state only to be saved. */
  private int color;

  private int depth;
  private int unfinishedPasses;

  /** Creates a canvas that appends to {@code list}. Games get theirs from the engine. */
  public Canvas(DrawList list) {
    this.list = list;
    reset();
  }

  /** The width of the window in window units, or else that of the viewport or render target. */
  public int width() {
    return Math.round(state.width);
  }

  /** The height, as for {@link #width}. */
  public int height() {
    return Math.round(state.height);
  }

  /**
   * Sets the colour below everything in this frame, which is black unless set. After {@link #begin}
   * it clears the render target to this colour instead, alpha included.
   */
  public Canvas background(int color) {
    if (state.pass == null) {
      list.setBackground(color);
    } else {
      state.pass.setBackground(color);
    }
    return this;
  }

  // State

  /**
   * Returns to what a callback starts with: the window, white, layer 0, {@link Blend#ALPHA}, and
   * nothing else set. It ends any render target, and forgets what was saved.
   */
  public Canvas reset() {
    while (depth > 0) {
      pop();
    }
    state.start(null, list.width(), list.height(), list.pixelWidth(), list.pixelHeight());
    unfinishedPasses = 0;
    last = null;
    return color(Colors.WHITE).changed();
  }

  /**
   * Remembers all state for {@link #restore}. Until then, no clip reaches beyond the present one.
   */
  public Canvas save() {
    if (depth == MAX_DEPTH) {
      throw new UsageException(
          "the canvas has been saved " + MAX_DEPTH + " times; is a call of restore missing?");
    }
    if (depth == saved.size()) {
      saved.add(new CanvasState());
    }
    state.color = color;
    saved.get(depth++).set(state);
    state.nestClips();
    return this;
  }

  /** Returns to the state at the matching {@link #save}. */
  public Canvas restore() {
    if (depth == 0 || saved.get(depth - 1).pass != state.pass) {
      throw new UsageException("Canvas.restore has no matching save; reset forgets them all");
    }
    pop();
    return changed();
  }

  /** Sets the {@linkplain Colors colour} of rectangles and text, and the tint of all else. */
  public Canvas color(int color) {
    this.color = color;
    return this;
  }

  public int color() {
    return color;
  }

  /** Higher layers cover lower ones, whichever plugin draws them and whenever it does. */
  public Canvas layer(int layer) {
    if (state.run.layer != layer) {
      state.run.layer = layer;
      open = null;
    }
    return this;
  }

  public int layer() {
    return state.run.layer;
  }

  /** Sets how what follows combines with what is below it. */
  public Canvas blend(Blend blend) {
    if (state.run.blend != blend) {
      state.run.blend = Objects.requireNonNull(blend, "blend");
      open = null;
    }
    return this;
  }

  /** Reads textures as signed distance fields with their edges at half alpha, and no outline. */
  public Canvas distanceField(float range) {
    return distanceField(range, 0.5f, 0, 0, Colors.TRANSPARENT);
  }

  /**
   * Reads the alpha of textures as a signed {@link DistanceField}, which stays sharp at any scale.
   * The figure has the canvas's colour.
   *
   * @param range the texels over which alpha would rise from 0 to 1: twice the field's spread
   * @param edge the alpha at the figure's edge, between 0 and 1; less makes it bolder
   * @param softness the texels over which to blur the edge
   * @param outline the texels of outline outside the edge; it ends half a texel before the field
   *     does
   * @param outlineColor its colour, which the canvas's does not tint
   */
  public Canvas distanceField(
      float range, float edge, float softness, float outline, int outlineColor) {
    if (!(range > 0 && edge > 0 && edge < 1 && softness >= 0 && outline >= 0)
        || !Float.isFinite(range + softness + outline)) {
      throw new UsageException(
          "a distance field needs a range above 0, an edge between 0 and 1, and a softness and"
              + " outline of 0 or more, not "
              + List.of(range, edge, softness, outline));
    }
    float widest = Math.max(0, edge * range - 0.5f);
    state.run.field.set(range, edge, softness, Math.min(outline, widest), outlineColor);
    return changed();
  }

  /** Reads textures as pictures again. */
  public Canvas noDistanceField() {
    state.run.field.set(0, 0, 0, 0, 0);
    return changed();
  }

  /**
   * Shades what follows with a material. Each call that draws takes the material's values as they
   * are then. A renderer without shaders draws as if there were none.
   */
  public Canvas material(Material material) {
    state.material = Objects.requireNonNull(material, "material");
    return changed();
  }

  /** Returns to the default shading. */
  public Canvas noMaterial() {
    state.material = null;
    return changed();
  }

  // Clips

  /**
   * Draws only inside this rectangle, which is in the units of {@link #width} whatever the camera
   * or transform. It replaces any clip since the last {@link #save}, and stays inside the one
   * before. With a negative size it lets nothing through.
   */
  public Canvas clip(float x, float y, float width, float height) {
    state.clip(x, y, x + width, y + height);
    return changed();
  }

  /** Like {@link #clip}, in the present coordinates. If they are turned, it takes the bounds. */
  public Canvas clipLocal(float x, float y, float width, float height) {
    state.clipLocal(x, y, width, height);
    return changed();
  }

  /** Undoes any clip since the last {@link #save}. */
  public Canvas noClip() {
    state.unclip();
    return changed();
  }

  /** False if a rectangle in the present coordinates lies well outside the clip. */
  public boolean isVisible(float x, float y, float width, float height) {
    return state.touches(x, y, width, height);
  }

  /** Stores the clip in pixels: left, top, right and bottom, the last two exclusive. */
  public Vector4i clipPixels(Vector4i dest) {
    return dest.set(
        state.run.clipLeft, state.run.clipTop, state.run.clipRight, state.run.clipBottom);
  }

  // Coordinates

  /**
   * Draws at a virtual resolution: takes its units, clips to it, and paints its bars below every
   * layer. It drops the camera, the transform and any clip since the last {@link #save}.
   */
  public Canvas viewport(Viewport viewport) {
    state.enter(viewport);
    changed();
    if (Colors.alpha(viewport.barColor()) != 0 && !state.limit.equals(state.savedClip)) {
      paintBars(viewport.barColor() | 0xff);
    }
    return this;
  }

  /** Takes the whole window and its units again, with no camera or transform. */
  public Canvas noViewport() {
    state.leaveViewport();
    return changed();
  }

  /**
   * Takes coordinates as those of the world that {@code camera} looks at, as it stands now. It
   * drops any transform.
   */
  public Canvas camera(Camera2D camera) {
    camera.toWindow(state.width, state.height, state.run.transform).mulLocal(state.view);
    return changed();
  }

  /** Takes coordinates as the units of {@link #width} again, with no camera or transform. */
  public Canvas noCamera() {
    state.run.transform.set(state.view);
    return changed();
  }

  /** Moves the origin to this point. */
  public Canvas translate(float x, float y) {
    state.run.transform.translate(x, y);
    return changed();
  }

  /** Turns what follows about the origin. */
  public Canvas rotate(float angle) {
    float cos = (float) Math.cos(angle);
    float sin = (float) Math.sin(angle);
    return transform(scratch.set(cos, sin, -sin, cos, 0, 0));
  }

  /** Enlarges what follows about the origin. */
  public Canvas scale(float scale) {
    return scale(scale, scale);
  }

  /** Stretches what follows about the origin. A negative scale mirrors it. */
  public Canvas scale(float scaleX, float scaleY) {
    state.run.transform.scale(scaleX, scaleY);
    return changed();
  }

  /** Applies {@code transform} to the coordinates of what follows, before all earlier ones. */
  public Canvas transform(Matrix3x2fc transform) {
    state.run.transform.mul(transform);
    return changed();
  }

  /** From the present coordinates to pixels. It is a view, which changes with the canvas. */
  public Matrix3x2fc toPixels() {
    return state.run.transform;
  }

  /**
   * The pixels that one unit of the present coordinates covers; the geometric mean if stretched.
   */
  public float pixelScale() {
    return (float) Math.sqrt(Math.abs(state.run.transform.determinant()));
  }

  /**
   * Moves {@code point}, such as the mouse's position, from window units to the present
   * coordinates. While the canvas draws into a render target, the point is in that target's pixels.
   */
  public Vector2f toLocal(Vector2f point) {
    if (state.pass == null) {
      point.mul(
          (float) list.pixelWidth() / list.width(), (float) list.pixelHeight() / list.height());
    }
    return state.run.transform.invert(scratch).transformPosition(point);
  }

  // Render targets

  /**
   * Draws into a render target until {@link #end}, in its pixels and starting with the default
   * state. Calls may nest. Targets are drawn in the order of their ends, and all before the window,
   * so the window shows a target as the whole frame leaves it.
   */
  public Canvas begin(RenderTarget target) {
    if (isDrawingInto(target)) {
      throw new UsageException(target + " has been begun already, and not ended");
    }
    save();
    Pass pass = list.beginPass(target, unfinishedPasses++);
    target.setNeedsRedraw(false);
    state.start(pass, target.width(), target.height(), target.width(), target.height());
    last = null;
    return color(Colors.WHITE).changed();
  }

  /** Returns to the place and state at the matching {@link #begin}. */
  public Canvas end() {
    Pass ending = state.pass;
    if (ending == null) {
      throw new UsageException("Canvas.end has no matching begin; reset ends every render target");
    }
    while (state.pass == ending) {
      pop();
    }
    unfinishedPasses--;
    last = null;
    return changed();
  }

  // Drawing

  /** Fills a rectangle. */
  public Canvas rect(float x, float y, float width, float height) {
    add(x, y, width, 0, 0, height, DrawList.UNTEXTURED);
    list.cropLast(0, 0, 1, 1);
    return this;
  }

  /** Draws a texture at its own size, with its top left corner at x, y. */
  public Canvas image(Texture texture, float x, float y) {
    return image(texture, x, y, texture.width(), texture.height());
  }

  /** Stretches a texture over a rectangle. */
  public Canvas image(Texture texture, float x, float y, float width, float height) {
    add(x, y, width, 0, 0, height, slotOf(texture));
    list.cropLast(0, 0, 1, 1);
    return this;
  }

  /** Stretches a rectangle of a texture, given in texels, over a rectangle. */
  public Canvas image(
      Texture texture,
      float x,
      float y,
      float width,
      float height,
      float sourceX,
      float sourceY,
      float sourceWidth,
      float sourceHeight) {
    add(x, y, width, 0, 0, height, slotOf(texture));
    return crop(texture, sourceX, sourceY, sourceWidth, sourceHeight);
  }

  /** Stretches a sprite over a rectangle, whatever its pivot. */
  public Canvas image(Sprite sprite, float x, float y, float width, float height) {
    return image(
        sprite.texture(),
        x,
        y,
        width,
        height,
        sprite.x(),
        sprite.y(),
        sprite.width(),
        sprite.height());
  }

  /** Fills a rectangle with a nine-slice. One with a negative size is left out. */
  public Canvas nineSlice(NineSlice slice, float x, float y, float width, float height) {
    Sprite sprite = slice.sprite();
    columns.cut(slice, sprite.x(), sprite.width(), slice.left(), slice.right(), width);
    rows.cut(slice, sprite.y(), sprite.height(), slice.top(), slice.bottom(), height);
    // Each part starts at the very sum at which a renderer ends the last, so there are no seams.
    float top = y;
    for (int row = 0; row < rows.count(); top += rows.size(row++)) {
      float left = x;
      for (int column = 0; column < columns.count(); left += columns.size(column++)) {
        if (width > 0 && height > 0 && columns.size(column) > 0 && rows.size(row) > 0) {
          image(
              sprite.texture(),
              left,
              top,
              columns.size(column),
              rows.size(row),
              columns.sourceStart(column),
              rows.sourceStart(row),
              columns.sourceSize(column),
              rows.sourceSize(row));
        }
      }
    }
    return this;
  }

  /** Draws a sprite with its pivot at x, y. */
  public Canvas sprite(Sprite sprite, float x, float y) {
    return place(sprite, x, y, sprite.width(), 0, 0, sprite.height());
  }

  /** Draws a sprite turned and scaled about its pivot. */
  public Canvas sprite(Sprite sprite, float x, float y, float rotation, float scale) {
    return sprite(sprite, x, y, rotation, scale, scale);
  }

  /** Draws a sprite turned and scaled about its pivot. A negative scale mirrors it. */
  public Canvas sprite(
      Sprite sprite, float x, float y, float rotation, float scaleX, float scaleY) {
    float width = sprite.width() * scaleX;
    float height = sprite.height() * scaleY;
    if (rotation == 0) {
      return place(sprite, x, y, width, 0, 0, height);
    }
    float cos = (float) Math.cos(rotation);
    float sin = (float) Math.sin(rotation);
    return place(sprite, x, y, cos * width, sin * width, -sin * height, cos * height);
  }

  /**
   * Draws triangles in the colours of their vertices. They are copied, and their edges are hard.
   */
  public Canvas triangles(Triangles triangles) {
    return triangles(triangles, null);
  }

  /** Draws triangles with a texture, or with none. */
  public Canvas triangles(Triangles triangles, @Nullable Texture texture) {
    if (triangles.indexCount() == 0) {
      return this;
    }
    int slot = texture == null ? DrawList.UNTEXTURED : slotOf(texture);
    Shading shading = shading();
    Triangles all = list.triangles();
    int first = all.indexCount();
    all.append(triangles, color);
    Run run = last;
    if (run == null || !continues(run, Run.Kind.TRIANGLES, shading) || run.textureSlot != slot) {
      run = beginTriangles(all, first, slot, shading);
    }
    run.endIndex = all.indexCount();
    return this;
  }

  /** Draws all of a mesh with a texture, or with none. */
  public Canvas mesh(Mesh mesh, @Nullable Texture texture) {
    return mesh(mesh, texture, 0, mesh.indexCount());
  }

  /** Draws the triangles of {@code count} indices of a mesh. */
  public Canvas mesh(Mesh mesh, @Nullable Texture texture, int firstIndex, int count) {
    mesh.checkDrawable(firstIndex, count);
    if (count > 0) {
      int slot = texture == null ? DrawList.UNTEXTURED : slotOf(texture);
      beginTriangles(mesh, firstIndex, slot, shading()).endIndex = firstIndex + count;
    }
    return this;
  }

  /** Has a game's own OpenGL calls made at this point of this layer. Other renderers skip them. */
  public Canvas gl(GlPass pass) {
    Objects.requireNonNull(pass, "pass");
    beginRun(Run.Kind.GL_PASS, null).glPass = pass;
    return this;
  }

  /**
   * Writes ASCII text in the {@link DebugFont}, with its top left corner at x, y. A line feed
   * starts a new line, and any other character shows as a box.
   *
   * @param scale the size of one of the font's dots
   */
  public Canvas debugText(CharSequence text, float x, float y, float scale) {
    if (font == null) {
      font = DebugFont.createTexture();
    }
    int slot = slotOf(font);
    float width = DebugFont.WIDTH * scale;
    float height = DebugFont.HEIGHT * scale;
    int column = 0;
    int line = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == '\n') {
        column = 0;
        line++;
      } else if (DebugFont.advances(text, i)) {
        if (letter != ' ') {
          add(x + column * width, y + line * height, width, 0, 0, height, slot);
          DebugFont.crop(list, letter);
        }
        column++;
      }
    }
    return this;
  }

  private Canvas place(Sprite sprite, float x, float y, float ax, float ay, float dx, float dy) {
    Texture texture = sprite.texture();
    int slot = slotOf(texture);
    float left = x - ax * sprite.pivotX() - dx * sprite.pivotY();
    float top = y - ay * sprite.pivotX() - dy * sprite.pivotY();
    add(left, top, ax, ay, dx, dy, slot);
    return crop(texture, sprite.x(), sprite.y(), sprite.width(), sprite.height());
  }

  private Canvas crop(Texture texture, float x, float y, float width, float height) {
    float across = texture.width();
    float down = texture.height();
    list.cropLast(x / across, y / down, (x + width) / across, (y + height) / down);
    return this;
  }

  private void add(float x, float y, float ax, float ay, float dx, float dy, int slot) {
    Run run = open;
    if (run == null) {
      run = openQuads();
    }
    run.end = list.add(x, y, ax, ay, dx, dy, color, slot);
  }

  private Run openQuads() {
    Shading shading = shading();
    Run run = last;
    if (run == null || !continues(run, Run.Kind.QUADS, shading)) {
      run = beginRun(Run.Kind.QUADS, shading);
    }
    // A material's values can change between any two quads.
    open = shading == null ? run : null;
    return run;
  }

  private Run beginTriangles(Geometry geometry, int first, int slot, @Nullable Shading shading) {
    boolean isMesh = geometry instanceof Mesh;
    Run run = beginRun(isMesh ? Run.Kind.MESH : Run.Kind.TRIANGLES, shading);
    run.geometry = geometry;
    run.firstIndex = first;
    run.textureSlot = slot;
    run.tint = isMesh ? color : Colors.WHITE;
    return run;
  }

  private Run beginRun(Run.Kind kind, @Nullable Shading shading) {
    Run run = list.beginRun(state.pass, state.run, kind);
    run.shading = shading;
    last = run;
    open = null;
    return run;
  }

  private boolean continues(Run run, Run.Kind kind, @Nullable Shading shading) {
    return run.kind == kind && run.shading == shading && run.hasState(state.run);
  }

  private @Nullable Shading shading() {
    if (state.material == null) {
      return null;
    }
    Shading shading = list.shadings().record(state.material);
    for (int i = 0; (last == null || last.shading != shading) && i < shading.uniformCount(); i++) {
      Texture texture = shading.uniform(i).texture();
      if (texture != null) {
        slotOf(texture);
      }
    }
    return shading;
  }

  private int slotOf(Texture texture) {
    return unfinishedPasses == 0 && list.hasSlotFor(texture) ? texture.slot : admit(texture);
  }

  private int admit(Texture texture) {
    RenderTarget target = texture.data().target();
    if (target != null && isDrawingInto(target)) {
      throw new UsageException(target + " cannot be drawn between its own begin and end");
    }
    if (target != null && list.isLeftOver(target)) {
      list.beginPass(target, unfinishedPasses);
    }
    return list.slotOf(texture);
  }

  private boolean isDrawingInto(RenderTarget target) {
    for (int i = 1; i <= unfinishedPasses; i++) {
      if (list.pass(list.passCount() - i).target() == target) {
        return true;
      }
    }
    return false;
  }

  private void paintBars(int color) {
    save();
    Vector4i inner = saved.get(depth - 1).limit;
    Vector4i outer = saved.get(depth - 1).savedClip;
    state.limit.set(outer);
    state.run.resetState();
    state.run.transform.identity();
    noClip().layer(Integer.MIN_VALUE).color(color);
    rect(outer.x, outer.y, outer.z - outer.x, inner.y - outer.y);
    rect(outer.x, inner.w, outer.z - outer.x, outer.w - inner.w);
    rect(outer.x, inner.y, inner.x - outer.x, inner.w - inner.y);
    rect(inner.z, inner.y, outer.z - inner.z, inner.w - inner.y);
    restore();
  }

  private void pop() {
    CanvasState top = saved.get(--depth);
    state.set(top);
    color = top.color;
    top.pass = null;
    top.material = null;
  }

  private Canvas changed() {
    open = null;
    return this;
  }
}
