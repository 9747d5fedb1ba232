package dev.keel.shapes;

import java.util.Arrays;

/** Approximates the Gaussian blur of a {@link Box} with rings. */
final class Shadows {
  /** Where the rings lie, in standard deviations from the edge: closer where the curve bends. */
  private static final double[] RINGS = {-2.6, -1.9, -1.4, -1, -0.55, 0.55, 1, 1.4, 1.9, 2.6};

  private static final double REACH = RINGS[RINGS.length - 1];

  /** What is left of the blur at the last ring, and is taken off so that it ends at nothing. */
  private static final double TAIL = below(-REACH);

  private Shadows() {}

  /** How far beyond the box a shadow shows. */
  static double reach(double blur) {
    return REACH * blur / 2;
  }

  static void cover(Box box, double blur, Zoom zoom, Coverage mesh) {
    double deviation = blur / 2;
    double narrow = Math.min(box.width, box.height);
    double wide = Math.max(box.width, box.height);
    // Blurring rounds even a sharp corner.
    double radius = box.radii[0];
    Arrays.fill(
        box.radii, Math.min(narrow / 2, Math.sqrt(radius * radius + 3 * deviation * deviation)));
    // The blur hides the steps in a corner, so few will do.
    zoom.set(Math.min(1 / zoom.pixel(), 1 / deviation));
    box.beginRings(reach(blur), zoom);
    double lengthwise = strip(-wide / 2, wide, deviation);
    double innermost = Math.max(-narrow / 2, -reach(blur));
    box.ring(innermost, lengthwise * strip(innermost, narrow, deviation), 0, mesh);
    for (double ring : RINGS) {
      double distance = ring * deviation;
      if (distance > innermost + deviation / 8) {
        box.ring(distance, lengthwise * strip(distance, narrow, deviation), 0, mesh);
      }
    }
  }

  /** The blur of an endless strip, so far outside one of its edges. */
  private static double strip(double distance, double width, double deviation) {
    return share(-distance / deviation) - share(-(distance + width) / deviation);
  }

  private static double share(double deviations) {
    return Math.max(0, Math.min(1, (below(deviations) - TAIL) / (1 - 2 * TAIL)));
  }

  /** The normal distribution's integral, to within 0.0002. */
  private static double below(double deviations) {
    return 1 / (1 + Math.exp(-deviations * (1.5976 + 0.070566 * deviations * deviations)));
  }
}
