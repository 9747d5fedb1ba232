package dev.keel.api.draw;

import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;

/**
 * Consecutive quads of a {@link DrawList} that share their state. The list reuses these objects, so
 * read one only during its frame.
 */
public final class Run {
  final Matrix3x2f transform = new Matrix3x2f();
  Blend blend = Blend.ALPHA;
  int layer;
  int first;
  int end;
  int clipLeft;
  int clipTop;
  int clipRight;
  int clipBottom;

  Run() {}

  /** The index of the first quad. */
  public int first() {
    return first;
  }

  /** The index after the last quad. */
  public int end() {
    return end;
  }

  public int layer() {
    return layer;
  }

  public Blend blend() {
    return blend;
  }

  /** From the quads' coordinates to pixels, counted from the frame's top left corner. */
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

  void copyState(Run other) {
    transform.set(other.transform);
    blend = other.blend;
    layer = other.layer;
    clipLeft = other.clipLeft;
    clipTop = other.clipTop;
    clipRight = other.clipRight;
    clipBottom = other.clipBottom;
  }
}
