package dev.keel.api.shapes;

/** The outside of a corner in a line or an outline. */
public enum Join {
  /** Pointed, or cut off like {@link #BEVEL} if it would pass the {@link Shape#miterLimit}. */
  MITER,
  /** An arc about the corner. */
  ROUND,
  /** Cut off straight. */
  BEVEL
}
