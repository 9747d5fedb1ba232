package dev.keel.ui.tree;

import dev.keel.api.draw.Colors;

/** A picker's colour. It keeps the hue and saturation that grey and black would lose. */
public final class Hsv {
  public float hue;
  public float saturation;
  public float value;
  public float alpha;

  /** What is in the picker's text field, which need not be a colour while it is typed. */
  public String typed = "";

  /** The colour that {@link #typed} was last in step with. */
  public int typedFor;

  /** Follows a colour, unless it stands for that one already. */
  public void follow(int color) {
    if (color == toColor()) {
      return;
    }
    int red = Colors.red(color);
    int green = Colors.green(color);
    int blue = Colors.blue(color);
    int most = Math.max(red, Math.max(green, blue));
    float range = most - Math.min(red, Math.min(green, blue));
    alpha = Colors.alpha(color) / 255f;
    value = most / 255f;
    if (most > 0) {
      saturation = range / most;
    }
    if (range > 0) {
      float sixths =
          most == red
              ? (green - blue) / range
              : most == green ? 2 + (blue - red) / range : 4 + (red - green) / range;
      hue = (sixths < 0 ? sixths + 6 : sixths) / 6;
    }
  }

  public int toColor() {
    return toColor(hue, saturation, value, alpha);
  }

  /** All four run from 0 to 1. */
  public static int toColor(float hue, float saturation, float value, float alpha) {
    return Colors.rgba(
        value * (1 - saturation * lack(5, hue)),
        value * (1 - saturation * lack(3, hue)),
        value * (1 - saturation * lack(1, hue)),
        alpha);
  }

  private static float lack(int phase, float hue) {
    float sixths = (phase + hue * 6) % 6;
    return Math.max(0, Math.min(1, Math.min(sixths, 4 - sixths)));
  }
}
