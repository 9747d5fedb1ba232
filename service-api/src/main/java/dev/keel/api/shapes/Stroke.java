package dev.keel.api.shapes;

import java.util.Objects;

/** The outline of a {@link Shape}, and its corners and ends, as the provider reads them. */
public final class Stroke {
  int color;
  float thickness;
  Placement placement = Placement.INSIDE;
  Join join = Join.MITER;
  Cap cap = Cap.BUTT;
  float miterLimit = 4;

  Stroke() {}

  public int color() {
    return color;
  }

  /** Of the outline; 0 if there is none. */
  public float thickness() {
    return thickness;
  }

  public Placement placement() {
    return placement;
  }

  public Join join() {
    return join;
  }

  public Cap cap() {
    return cap;
  }

  public float miterLimit() {
    return miterLimit;
  }

  void set(Stroke other) {
    color = other.color;
    thickness = other.thickness;
    placement = Objects.requireNonNull(other.placement, "placement");
    join = Objects.requireNonNull(other.join, "join");
    cap = Objects.requireNonNull(other.cap, "cap");
    miterLimit = other.miterLimit;
  }
}
