package dev.keel.api.shapes;

/** Where an outline lies. The fill ends where the outline begins, so the two never overlap. */
public enum Placement {
  /** Inside the figure's edge, so that the shape keeps its size. */
  INSIDE,
  /** Half on each side. */
  CENTERED,
  /** Outside the figure's edge, so that the fill keeps its size. */
  OUTSIDE
}
