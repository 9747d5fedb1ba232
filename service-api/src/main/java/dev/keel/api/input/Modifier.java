package dev.keel.api.input;

/**
 * A modifier that was in effect during an {@link InputEvent}, whichever key produced it. Any thread
 * may use these, and a swap keeps them.
 */
public enum Modifier {
  SHIFT,
  CONTROL,
  /** Alt, or Option on macOS. */
  ALT,
  /** The Windows key, or Command on macOS. */
  SUPER
}
