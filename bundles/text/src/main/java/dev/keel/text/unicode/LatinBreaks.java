package dev.keel.text.unicode;

import org.jspecify.annotations.Nullable;

/**
 * The rules of UAX #14 as far as they bear on ASCII and on European letters, so that such text
 * wraps without ICU and without garbage. A test holds it to ICU's results.
 */
final class LatinBreaks {
  /** The standard's classes. */
  private enum Kind {
    AL,
    NU,
    SP,
    BA,
    HY,
    GL,
    OP,
    CL,
    CP,
    EX,
    IS,
    SY,
    QU,
    IN,
    /** Both PR and PO, which no rule for these characters tells apart. */
    SIGN
  }

  private LatinBreaks() {}

  static boolean covers(char[] text, int length) {
    for (int i = 0; i < length; i++) {
      // As an apostrophe it is like any quote. As a closing quote it has rules of its own.
      boolean closingQuote =
          text[i] == '’'
              && (at(text, length, i - 1) != Kind.AL || at(text, length, i + 1) != Kind.AL);
      if (kindOf(text[i]) == null || closingQuote) {
        return false;
      }
    }
    return true;
  }

  static void mark(char[] text, int length, byte[] marks) {
    Kind before = length == 0 ? null : kindOf(text[0]);
    for (int i = 1; i < length; i++) {
      Kind kind = kindOf(text[i]);
      if (kind != Kind.SP) {
        boolean spaced = text[i - 1] == ' ';
        if (spaced ? breaksAfterSpace(text, length, i, before) : !joins(text, length, i)) {
          Marks.set(marks, i, Marks.BREAK);
        }
        before = kind;
      }
    }
  }

  /** Rules 13 to 18. */
  private static boolean breaksAfterSpace(char[] text, int length, int i, @Nullable Kind before) {
    Kind kind = at(text, length, i);
    if (before == Kind.OP || isClosing(kind)) {
      return false;
    }
    return kind != Kind.IS || at(text, length, i + 1) == Kind.NU;
  }

  private static boolean joins(char[] text, int length, int i) {
    Kind before = at(text, length, i - 1);
    Kind kind = at(text, length, i);
    if (before == Kind.GL || before == Kind.OP || before == Kind.QU || kind == null) {
      return true;
    }
    boolean afterWord = before == Kind.AL || before == Kind.NU;
    return switch (kind) {
      case GL -> before != Kind.HY;
      case AL ->
          afterWord
              || before == Kind.SIGN
              || before == Kind.IS
              || before == Kind.CP
              || (before == Kind.HY && startsWord(at(text, length, i - 2)));
      case NU ->
          afterWord
              || before == Kind.SIGN
              || before == Kind.IS
              || before == Kind.CP
              || before == Kind.HY
              || endsNumber(text, length, i - 1);
      case OP -> afterWord || (before == Kind.SIGN && startsNumber(text, length, i + 1));
      case SIGN ->
          before == Kind.AL
              || endsNumber(text, length, before == Kind.CL || before == Kind.CP ? i - 2 : i - 1);
      default -> true;
    };
  }

  private static boolean isClosing(@Nullable Kind kind) {
    return kind == Kind.CL || kind == Kind.CP || kind == Kind.EX || kind == Kind.SY;
  }

  private static boolean startsWord(@Nullable Kind before) {
    return before == null || before == Kind.SP || before == Kind.GL;
  }

  private static boolean startsNumber(char[] text, int length, int i) {
    return at(text, length, at(text, length, i) == Kind.IS ? i + 1 : i) == Kind.NU;
  }

  private static boolean endsNumber(char[] text, int length, int last) {
    int i = last;
    while (at(text, length, i) == Kind.SY || at(text, length, i) == Kind.IS) {
      i--;
    }
    return at(text, length, i) == Kind.NU;
  }

  private static @Nullable Kind at(char[] text, int length, int i) {
    return i < 0 || i >= length ? null : kindOf(text[i]);
  }

  /** Null for a character that is left to ICU. */
  private static @Nullable Kind kindOf(char c) {
    return switch (c) {
      case ' ' -> Kind.SP;
      case '\t', '|' -> Kind.BA;
      case '-' -> Kind.HY;
      case '\u00a0' -> Kind.GL;
      case '(', '[', '{', '¡', '¿' -> Kind.OP;
      case '}' -> Kind.CL;
      case ')', ']' -> Kind.CP;
      case '!', '?' -> Kind.EX;
      case ',', '.', ':', ';' -> Kind.IS;
      case '/' -> Kind.SY;
      case '"', '\'', '’' -> Kind.QU;
      case '…' -> Kind.IN;
      case '$', '+', '\\', '£', '¥', '€', '±', '%', '¢', '°' -> Kind.SIGN;
      case '§', '©', '®', 'µ', '•' -> Kind.AL;
      default -> c >= '0' && c <= '9' ? Kind.NU : isAlphabetic(c) ? Kind.AL : null;
    };
  }

  private static boolean isAlphabetic(char c) {
    return (c > ' ' && c < 0x7f)
        || (c >= 0xc0 && c <= 0x2af)
        || (c >= 0x3a3 && c <= 0x482)
        || (c >= 0x386 && c <= 0x3a1 && c != 0x387)
        || (c >= 0x1e00 && c <= 0x1eff)
        || (c >= 0x2190 && c <= 0x21ff)
        || (c >= 0x2500 && c <= 0x25ff);
  }
}
