package dev.keel.api.draw;

/**
 * How what is drawn combines with what is below it. In the formulas {@code s} is its colour
 * multiplied by its alpha {@code a}, and {@code d} is the colour below, premultiplied too. The
 * frame itself is opaque. The alpha of a {@link RenderTarget} follows the same formula as its
 * colours, with {@code s = a}. Results are limited to 1.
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
