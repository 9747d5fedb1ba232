package dev.keel.api.draw;

/**
 * How a quad combines with what is below it. In the formulas {@code s} is the quad's colour
 * multiplied by its alpha {@code a}, and {@code d} is the colour below. The frame itself is opaque.
 */
public enum Blend {
  /** {@code s + d(1 - a)}: ordinary transparency. */
  ALPHA,
  /** {@code s + d}: light, fire and glow. */
  ADD,
  /** {@code sd + d(1 - a)}: shadows and tints. */
  MULTIPLY,
  /** {@code s + d(1 - s)}: brightens without burning out. */
  SCREEN,
  /** {@code s}: ignores what is below. */
  REPLACE
}
