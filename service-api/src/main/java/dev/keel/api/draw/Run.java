package dev.keel.api.draw;

import dev.keel.api.shader.GlPass;
import dev.keel.api.shader.Shading;
import java.util.Objects;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive quads or triangles of a {@link DrawList} that share their state. The list reuses
 * these objects, so read one only during its frame.
 */
public final class Run {
  /** What a run draws. A renderer skips a kind that it does not know. */
  public enum Kind {
    /** The list's quads from {@link #first} up to {@link #end}. Other kinds have none. */
    QUADS,
    /** Some of the list's own {@link DrawList#triangles}, which are new in every frame. */
    TRIANGLES,
    /** Triangles of a {@link Mesh}, which is worth a copy on the device. */
    MESH,
    /** A game's own OpenGL calls: {@link #glPass}. */
    GL_PASS
  }

  final Matrix3x2f transform = new Matrix3x2f();

  /** With a range of 0 where there is none. */
  final DistanceField field = new DistanceField();

  Kind kind = Kind.QUADS;
  @Nullable Geometry geometry;
  @Nullable Shading shading;
  @Nullable GlPass glPass;
  int firstIndex;
  int endIndex;
  int textureSlot;
  int tint;
  Blend blend = Blend.ALPHA;
  int layer;
  int first;
  int end;
  int clipLeft;
  int clipTop;
  int clipRight;
  int clipBottom;

  Run() {}

  public Kind kind() {
    return kind;
  }

  /** The index of the first quad. */
  public int first() {
    return first;
  }

  /** The index after the last quad. */
  public int end() {
    return end;
  }

  /** For triangles: the list's {@link Triangles} or a {@link Mesh}, as the kind says. */
  public Geometry geometry() {
    return Objects.requireNonNull(geometry, "this run has no triangles");
  }

  /** For triangles: the position of the first index, a multiple of three. */
  public int firstIndex() {
    return firstIndex;
  }

  /**
   * The number of indices to draw, a multiple of three. Each names a vertex of the geometry, even
   * if a mesh has changed since it was recorded. It is 0 for a run with no triangles.
   */
  public int indexCount() {
    if (geometry == null || (geometry instanceof Mesh mesh && !mesh.isDrawable())) {
      return 0;
    }
    return Math.max(0, Math.min(endIndex, geometry.indexCount()) - firstIndex);
  }

  /** For triangles: the slot of their texture, or {@link DrawList#UNTEXTURED}. */
  public int textureSlot() {
    return textureSlot;
  }

  /** For triangles: the colour that multiplies every vertex's. It is white but for a mesh. */
  public int tint() {
    return tint;
  }

  /** How its textures are read as distance fields, or null if they are pictures. */
  public @Nullable DistanceField distanceField() {
    return field.range == 0 ? null : field;
  }

  /** The material's shader and values as they were recorded, or null for the default shading. */
  public @Nullable Shading shading() {
    return shading;
  }

  /** The calls to make, if its kind is {@link Kind#GL_PASS}; or else null. */
  public @Nullable GlPass glPass() {
    return glPass;
  }

  public int layer() {
    return layer;
  }

  public Blend blend() {
    return blend;
  }

  /** From its coordinates to pixels, counted from the top left corner of the frame or target. */
  public Matrix3x2fc transform() {
    return transform;
  }

  /** The first column of pixels that may be drawn. The clip lies in the frame, and may be empty. */
  public int clipLeft() {
    return clipLeft;
  }

  /** The first row that may be drawn. */
  public int clipTop() {
    return clipTop;
  }

  /** The column after the last that may be drawn; never less than {@link #clipLeft}. */
  public int clipRight() {
    return clipRight;
  }

  /** The row after the last that may be drawn; never less than {@link #clipTop}. */
  public int clipBottom() {
    return clipBottom;
  }

  void confine(int pixelWidth, int pixelHeight) {
    clipLeft = Math.min(clipLeft, pixelWidth);
    clipTop = Math.min(clipTop, pixelHeight);
    clipRight = Math.min(clipRight, pixelWidth);
    clipBottom = Math.min(clipBottom, pixelHeight);
  }

  /** Lets go of what may be large, or a plugin's. */
  void forget() {
    geometry = null;
    shading = null;
    glPass = null;
  }

  /** Takes the defaults, but for transform and clip. */
  void resetState() {
    blend = Blend.ALPHA;
    layer = 0;
    field.set(0, 0, 0, 0, 0);
  }

  boolean hasState(Run other) {
    return blend == other.blend
        && layer == other.layer
        && clipLeft == other.clipLeft
        && clipTop == other.clipTop
        && clipRight == other.clipRight
        && clipBottom == other.clipBottom
        && transform.equals(other.transform)
        && field.matches(other.field);
  }

  void copyState(Run other) {
    field.set(other.field);
    transform.set(other.transform);
    blend = other.blend;
    layer = other.layer;
    clipLeft = other.clipLeft;
    clipTop = other.clipTop;
    clipRight = other.clipRight;
    clipBottom = other.clipBottom;
  }
}
