package dev.keel.ui.theme;

/** Colours as CSS writes them, for theme files and the picker. */
public final class HexColors {
  private static final String DIGITS = "0123456789ABCDEF";

  private HexColors() {}

  /** Writes {@code #RRGGBB}, with {@code AA} unless it is opaque. */
  public static StringBuilder format(int color, StringBuilder into) {
    into.setLength(0);
    into.append('#');
    for (int shift = 28; shift >= ((color & 0xff) == 0xff ? 8 : 0); shift -= 4) {
      into.append(DIGITS.charAt((color >>> shift) & 0xf));
    }
    return into;
  }

  /** Reads 3, 4, 6 or 8 digits, with or without {@code #}, as an unsigned colour; or gives -1. */
  public static long parse(String text) {
    String digits = text.startsWith("#") ? text.substring(1) : text;
    int count = digits.length();
    if (count != 3 && count != 4 && count != 6 && count != 8) {
      return -1;
    }
    long color = 0;
    for (int i = 0; i < count; i++) {
      int digit = digits.charAt(i) < 128 ? Character.digit(digits.charAt(i), 16) : -1;
      if (digit < 0) {
        return -1;
      }
      color = count <= 4 ? (color << 8) | (digit * 0x11L) : (color << 4) | digit;
    }
    return count % 3 == 0 ? (color << 8) | 0xff : color;
  }
}
