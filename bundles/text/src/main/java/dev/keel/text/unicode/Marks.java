package dev.keel.text.unicode;

/** The bits that say what may happen before each character of a text. */
public final class Marks {
  /** A grapheme starts. */
  public static final int GRAPHEME = 1;

  /** A line may break. */
  public static final int BREAK = 2;

  /** A line may break if it gets a hyphen. */
  public static final int HYPHEN = 4;

  /** The characters start that some glyphs stand for together. */
  public static final int CLUSTER = 8;

  /** The grapheme is to be in colour if a font has it so. */
  public static final int EMOJI = 16;

  private Marks() {}

  public static void set(byte[] marks, int index, int mark) {
    marks[index] = (byte) (marks[index] | mark);
  }
}
