package dev.keel.shapes;

import dev.keel.api.shapes.Figure;
import java.util.Arrays;

/**
 * A rectangle with round corners, or a circle. Its edge moved in or out is another of its kind with
 * as many points, so it is drawn as rings with no search for overlaps. Widgets are nearly all
 * boxes.
 */
final class Box {
  double left;
  double top;
  double width;
  double height;

  /** Clockwise from the top left. */
  final double[] radii = new double[4];

  // The direction of each point of a ring from its corner's centre, and where each corner's end
  private double[] towardsX = new double[64];
  private double[] towardsY = new double[64];
  private final int[] ends = new int[4];
  private int lastRing;

  /** Takes a figure's place, and returns whether that is a box or a circle with an area. */
  boolean set(Figure figure) {
    if (figure.kind() == Figure.Kind.ELLIPSE && figure.number(0) == figure.number(1)) {
      double radius = figure.number(0);
      Arrays.fill(radii, radius);
      return set(-radius, -radius, 2 * radius, 2 * radius);
    }
    for (int corner = 0; corner < 4; corner++) {
      radii[corner] = figure.number(2 + corner);
    }
    return figure.kind() == Figure.Kind.BOX && set(0, 0, figure.number(0), figure.number(1));
  }

  /** Takes a rectangle, shrinks the radii to fit it, and returns whether it has an area. */
  boolean set(double left, double top, double width, double height) {
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
    for (int corner = 0; corner < 4; corner++) {
      radii[corner] = Math.max(0, Math.min(Float.MAX_VALUE, radii[corner]));
    }
    double fit = 1;
    for (int corner = 0; corner < 4; corner++) {
      double both = radii[corner] + radii[(corner + 1) % 4];
      fit = both == 0 ? fit : Math.min(fit, (corner % 2 == 0 ? width : height) / both);
    }
    for (int corner = 0; corner < 4; corner++) {
      radii[corner] *= fit;
    }
    return width > 0 && height > 0 && Double.isFinite(left + top + width + height + fit);
  }

  /** Whether its edge can move so far in, and then another half pixel, and stay a box. */
  boolean allowsInset(double inset, Zoom zoom) {
    double side = Math.min(width, height);
    double largest = Math.max(Math.max(radii[0], radii[1]), Math.max(radii[2], radii[3]));
    return side - 2 * inset >= zoom.pixel() * 0.999 && largest <= side * 0.500001;
  }

  boolean hasSharpCorner() {
    return radii[0] == 0 || radii[1] == 0 || radii[2] == 0 || radii[3] == 0;
  }

  /** Chooses the points for rings up to so far outside the edge. */
  void beginRings(double reach, Zoom zoom) {
    int count = 0;
    for (int corner = 0; corner < 4; corner++) {
      int steps = radii[corner] == 0 ? 0 : zoom.steps(radii[corner] + reach, Math.PI / 2);
      if (towardsX.length <= count + steps) {
        towardsX = Arrays.copyOf(towardsX, 2 * (count + steps));
        towardsY = Arrays.copyOf(towardsY, towardsX.length);
      }
      if (corner > 0 && radii[corner] == radii[corner - 1]) {
        for (int end = count, from = count - steps - 1; from < end; from++) {
          towardsX[count] = -towardsY[from];
          towardsY[count++] = towardsX[from];
        }
      } else {
        count = addQuarter(corner, steps, count);
      }
      ends[corner] = count;
    }
    lastRing = -1;
  }

  /**
   * Adds the next ring outwards, joined to the one before. The first is filled, unless it is bare.
   */
  void ring(double distance, double fill, double outline, Coverage mesh) {
    int first = mesh.vertices;
    for (int corner = 0, point = 0; corner < 4; corner++) {
      double radius = radiusAt(corner, distance);
      double x = centreX(corner, distance, radius);
      double y = centreY(corner, distance, radius);
      for (; point < ends[corner]; point++) {
        mesh.vertex(x + towardsX[point] * radius, y + towardsY[point] * radius, fill, outline);
      }
    }
    int count = ends[3];
    if (lastRing >= 0) {
      for (int from = count - 1, to = 0; to < count; from = to++) {
        mesh.quad(first + from, first + to, lastRing + to, lastRing + from);
      }
    } else if (fill + outline > 0) {
      mesh.convex(first, count);
    }
    lastRing = first;
  }

  void trace(Zoom zoom, Contours into) {
    beginRings(0, zoom);
    for (int corner = 0, point = 0; corner < 4; corner++) {
      double radius = radii[corner];
      double x = centreX(corner, 0, radius);
      double y = centreY(corner, 0, radius);
      for (; point < ends[corner]; point++) {
        // As floats, so that two corners which meet share their point.
        into.add((float) (x + towardsX[point] * radius), (float) (y + towardsY[point] * radius));
      }
    }
    into.close();
  }

  private int addQuarter(int corner, int steps, int at) {
    double x = corner == 0 ? -1 : corner == 2 ? 1 : 0;
    double y = corner == 1 ? -1 : corner == 3 ? 1 : 0;
    towardsX[at + steps] = -y;
    towardsY[at + steps] = x;
    double cos = steps == 0 ? 1 : Math.cos(Math.PI / 2 / steps);
    double sin = Math.sqrt(1 - cos * cos);
    for (int step = 0; step < steps; step++) {
      towardsX[at + step] = x;
      towardsY[at + step] = y;
      double turned = x * cos - y * sin;
      y = x * sin + y * cos;
      x = turned;
    }
    return at + steps + 1;
  }

  private double radiusAt(int corner, double distance) {
    return radii[corner] == 0 ? 0 : Math.max(0, radii[corner] + distance);
  }

  private double centreX(int corner, double distance, double radius) {
    return corner == 0 || corner == 3 ? left - distance + radius : left + width + distance - radius;
  }

  private double centreY(int corner, double distance, double radius) {
    return corner < 2 ? top - distance + radius : top + height + distance - radius;
  }
}
