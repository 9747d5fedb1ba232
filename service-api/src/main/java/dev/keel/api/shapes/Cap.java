package dev.keel.api.shapes;

/** The ends of a line. */
public enum Cap {
  /** Flat, at the end point. */
  BUTT,
  /** Half a circle about the end point. */
  ROUND,
  /** Flat, half the thickness beyond the end point. */
  SQUARE
}
