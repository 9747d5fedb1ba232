package dev.keel.ui.widgets;

import dev.keel.api.UsageException;
import dev.keel.ui.layout.Anatomy;
import dev.keel.ui.tree.Gesture;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Node;
import java.util.List;

/** Sliders, for fractions and for whole numbers. */
final class Sliders {
  /** The presses of an arrow key from end to end. With Shift it takes ten times as many. */
  private static final int STEPS = 20;

  private static final int MAX_DECIMALS = 9;

  private final Builder builder;
  private final StringBuilder sample = new StringBuilder();

  Sliders(Builder builder) {
    this.builder = builder;
  }

  double slider(CharSequence label, double value, double min, double max, boolean whole) {
    if (!Double.isFinite(min) || !Double.isFinite(max) || min > max) {
      throw new UsageException(
          "a slider needs a finite minimum and a maximum that is no less, not "
              + min
              + " and "
              + max);
    }
    Node node = builder.captioned(Kind.SLIDER, label);
    double range = max - min;
    // Enough for a hundred steps at least. A float's 0.1 is a hair above or below that.
    int decimals =
        whole || range == 0
            ? 0
            : (int) Math.max(0, Math.min(MAX_DECIMALS, Math.ceil(1.999 - Math.log10(range))));
    double unit = Math.pow(10, -decimals);
    double now = value;
    List<Gesture> gestures = builder.gestures(node);
    for (int i = 0; i < gestures.size(); i++) {
      Gesture gesture = gestures.get(i);
      double wanted = Double.NaN;
      if (gesture instanceof Gesture.Press press) {
        float fromKnob =
            press.x()
                - Anatomy.trackStart(node)
                - fractionOf(now, min, max) * Anatomy.trackLength(node);
        boolean onKnob = Math.abs(fromKnob) <= Anatomy.mark(node) / 2;
        boolean onNumber = press.x() >= node.x.end() - node.reserve;
        node.grab = onKnob || onNumber ? fromKnob : 0;
        wanted = onKnob || onNumber ? Double.NaN : min + range * shareAt(node, press.x());
      } else if (gesture instanceof Gesture.Drag drag) {
        wanted = min + range * shareAt(node, drag.x() - node.grab);
      } else if (gesture instanceof Gesture.Stroke stroke) {
        double step =
            Math.max(1, Math.rint(range / STEPS / (stroke.shift() ? 10 : 1) / unit)) * unit;
        double from = Double.isNaN(now) ? min : Math.max(min, Math.min(max, now));
        wanted =
            switch (stroke.key()) {
              case LEFT -> from - step;
              case RIGHT -> from + step;
              case HOME -> min;
              default -> max;
            };
      }
      if (!Double.isNaN(wanted)) {
        double rounded = Math.max(min, Math.min(max, Math.rint(wanted / unit) * unit + 0.0));
        now = wanted <= min ? min : wanted >= max ? max : rounded;
      }
    }
    node.changed = whole ? now != value : Float.compare((float) now, (float) value) != 0;
    node.fraction = fractionOf(now, min, max);
    if (node.hint.isEmpty()) {
      format(now, decimals, node.text);
    } else {
      node.text.append(node.hint);
    }
    if (node.reserve == 0 || node.value != Float.floatToIntBits(node.em())) {
      node.value = Float.floatToIntBits(node.em());
      node.reserve = Math.round(3.2f * node.em());
      reserve(node, format(min, decimals, sample));
      reserve(node, format(max, decimals, sample));
    }
    reserve(node, node.text);
    return now;
  }

  /** Writes a number without garbage, and the same in every locale. */
  static StringBuilder format(double value, int decimals, StringBuilder into) {
    into.setLength(0);
    long power = (long) Math.pow(10, decimals);
    if (!(Math.abs(value) * power < 1e18)) {
      return into.append((float) value);
    }
    long digits = Math.round(Math.abs(value) * power);
    into.append(value < 0 && digits > 0 ? "-" : "").append(digits / power);
    for (long place = power / 10; place > 0; place /= 10) {
      into.append(place == power / 10 ? "." : "").append(digits / place % 10);
    }
    return into;
  }

  /** The room for the number never shrinks, or the track would move below the mouse. */
  private void reserve(Node node, CharSequence text) {
    node.reserve =
        Math.max(node.reserve, builder.bench.lettering.width(node, text) + Anatomy.markGap(node));
  }

  private static double shareAt(Node node, float x) {
    return (x - Anatomy.trackStart(node)) / (double) Anatomy.trackLength(node);
  }

  private static float fractionOf(double value, double min, double max) {
    return value > min && max > min ? (float) Math.min(1, (value - min) / (max - min)) : 0;
  }
}
