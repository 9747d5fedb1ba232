package dev.keel.ui.tree;

/** A node's extent along one axis, in the units of its {@link Pane}. */
public final class Span {
  /** Stands for a size that was not given. */
  public static final float AUTO = -1;

  /** The size that was asked for, or {@link #AUTO}. */
  public float fixed = AUTO;

  /** Whether it takes the room that is left. */
  public boolean grows;

  /** The size that its content would like. */
  public float wanted;

  /** The size below which it does not shrink. */
  public float least;

  public float start;
  public float size;

  public float end() {
    return start + size;
  }

  public float middle() {
    return start + size / 2;
  }

  public boolean contains(float position) {
    return position >= start && position < end();
  }

  /** Records what the content needs, unless the size is fixed. */
  public void need(float least, float wanted) {
    this.wanted = (float) Math.ceil(fixed == AUTO ? wanted : fixed);
    this.least = fixed == AUTO ? Math.min((float) Math.ceil(least), this.wanted) : this.wanted;
  }
}
