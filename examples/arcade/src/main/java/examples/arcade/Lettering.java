package examples.arcade;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Sprite;
import org.jspecify.annotations.Nullable;

/** A neon typeface of capitals and digits. Any other character is a space. */
final class Lettering {
  static final float LEFT = 0;
  static final float CENTRE = 0.5f;
  static final float RIGHT = 1;

  private static final String GLYPHS =
      """
      A 0,6 0,1 1,0 3,0 4,1 4,6 | 0,3.5 4,3.5
      B 3,3 4,2 4,1 3,0 0,0 0,6 3,6 4,5 4,4 3,3 0,3
      C 4,0 1,0 0,1 0,5 1,6 4,6
      D 0,0 3,0 4,1 4,5 3,6 0,6 0,0
      E 4,0 0,0 0,6 4,6 | 0,3 3,3
      F 4,0 0,0 0,6 | 0,3 3,3
      G 4,0 1,0 0,1 0,5 1,6 4,6 4,3 2,3
      H 0,0 0,6 | 4,0 4,6 | 0,3 4,3
      I 1,0 3,0 | 2,0 2,6 | 1,6 3,6
      J 4,0 4,5 3,6 1,6 0,5
      K 0,0 0,6 | 4,0 1,3 4,6 | 0,3 1,3
      L 0,0 0,6 4,6
      M 0,6 0,0 2,3 4,0 4,6
      N 0,6 0,0 4,6 4,0
      O 1,0 3,0 4,1 4,5 3,6 1,6 0,5 0,1 1,0
      P 0,6 0,0 3,0 4,1 4,2.5 3,3.5 0,3.5
      Q 1,0 3,0 4,1 4,4 2,6 1,6 0,5 0,1 1,0 | 2,4 4,6
      R 0,6 0,0 3,0 4,1 4,2.5 3,3.5 0,3.5 | 2,3.5 4,6
      S 4,0 1,0 0,1 0,2 1,3 3,3 4,4 4,5 3,6 0,6
      T 0,0 4,0 | 2,0 2,6
      U 0,0 0,5 1,6 3,6 4,5 4,0
      V 0,0 2,6 4,0
      W 0,0 0,6 2,3 4,6 4,0
      X 0,0 4,6 | 4,0 0,6
      Y 0,0 2,3 4,0 | 2,3 2,6
      Z 0,0 4,0 0,6 4,6
      0 1,0 3,0 4,1 4,5 3,6 1,6 0,5 0,1 1,0
      1 1,1 2,0 2,6 | 1,6 3,6
      2 0,1 1,0 3,0 4,1 4,2 0,5 0,6 4,6
      3 0,0 3,0 4,1 4,2 3,3 4,4 4,5 3,6 0,6 | 1,3 3,3
      4 3,6 3,0 0,4 4,4
      5 4,0 0,0 0,2.5 3,2.5 4,3.5 4,5 3,6 0,6
      6 3,0 1,0 0,1 0,5 1,6 3,6 4,5 4,3.5 3,2.5 0,2.5
      7 0,0 4,0 1,6
      8 1,3 0,2 0,1 1,0 3,0 4,1 4,2 3,3 1,3 0,4 0,5 1,6 3,6 4,5 4,4 3,3
      9 1,6 3,6 4,5 4,1 3,0 1,0 0,1 0,2.5 1,3.5 4,3.5
      """;

  private final @Nullable Sprite[] glyphs = new Sprite['Z' + 1];

  Lettering() {
    for (String line : GLYPHS.lines().toList()) {
      glyphs[line.charAt(0)] = Neon.letter(line.substring(1));
    }
  }

  /** The strokes of a letter that the typeface has. */
  static String drawingOf(char letter) {
    return GLYPHS
        .lines()
        .filter(line -> line.charAt(0) == letter)
        .findFirst()
        .orElseThrow()
        .substring(1);
  }

  /** Writes a line whose letters are {@code size} high and as far apart, with its middle at y. */
  void write(Canvas canvas, CharSequence text, float x, float y, float size, float alignment) {
    float first = x + size * (0.5f - alignment * text.length());
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      Sprite glyph = letter < glyphs.length ? glyphs[letter] : null;
      if (glyph != null) {
        canvas.sprite(glyph, first + i * size, y, 0, size / 48);
      }
    }
  }
}
