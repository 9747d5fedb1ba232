package dev.keel.api.text;

import dev.keel.api.state.Handle;
import java.util.List;

/**
 * The hyphenation patterns of a language, which {@link dev.keel.api.assets.Assets} loads from a
 * file of TeX or Hunspell. It is immutable, so any thread may use it. A swap carries it by
 * reference; a save holds only the asset that it is the value of.
 */
public final class Hyphenation implements Handle {
  /**
   * One of Liang's patterns.
   *
   * @param letters in lower case, with a full stop for either end of the word
   * @param weights one character for each gap, from that before the first letter to that after the
   *     last. The highest of all patterns decides a gap, and an odd one allows a hyphen
   */
  public record Pattern(String letters, String weights) {}

  private final List<Pattern> patterns;
  private final int leftMin;
  private final int rightMin;

  /** For the provider of {@link Text}: takes patterns in the order of their distinct letters. */
  public Hyphenation(List<Pattern> patterns, int leftMin, int rightMin) {
    this.patterns = List.copyOf(patterns);
    this.leftMin = leftMin;
    this.rightMin = rightMin;
  }

  public List<Pattern> patterns() {
    return patterns;
  }

  /** The fewest letters before a hyphen. */
  public int leftMin() {
    return leftMin;
  }

  /** The fewest letters after a hyphen. */
  public int rightMin() {
    return rightMin;
  }
}
