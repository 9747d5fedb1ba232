package dev.keel.ui.tree;

/** How far a container is scrolled. */
public final class Scroll {
  /** One direction. A list counts down in rows, since it knows the height of only a few. */
  public static final class Axis {
    public double offset;
    public double max;

    /** The share of the content that is in view. */
    public float share = 1;

    public boolean overflows() {
      return max > 0;
    }
  }

  public final Axis x = new Axis();
  public final Axis y = new Axis();

  /** Whether it follows its end when it is there, and whether the user has left the end. */
  public boolean sticky;

  public boolean detached;

  /** Whether its content makes room for the vertical bar. */
  public boolean lane;

  // A list

  public int rows;
  public float rowHeight;
  public int firstRow;
  public int endRow;

  /** Whether the rows to declare in this build have been told. */
  public boolean ranged;

  /** A row that the next layout brings into view, or -1. */
  public int reveal = -1;

  public Axis axis(boolean horizontal) {
    return horizontal ? x : y;
  }

  public boolean isStuck() {
    return sticky && !detached;
  }

  /** Scrolls down to an offset, which the next layout limits to the content. */
  public void moveTo(double offset) {
    y.offset = Math.max(0, offset);
    detached = y.offset < y.max;
  }

  boolean isMoved() {
    return x.offset > 0 || (sticky ? detached : y.offset > 0);
  }
}
