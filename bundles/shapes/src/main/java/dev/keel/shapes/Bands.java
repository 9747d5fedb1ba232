package dev.keel.shapes;

import dev.keel.shapes.Sweep.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the band along a path whose steps overlap many times over, as those of a long trail or a
 * noisy graph do. Traced whole, each step would cross all the others nearby. So each half is made
 * clean by itself, and only what is left of the two is crossed.
 */
final class Bands {
  /** So few steps cannot cross often, and halving them would not make them fewer. */
  private static final int FEW = 8;

  private final Offsetter offsetter;
  private final Sweep sweep;
  private final Contours piece = new Contours();

  /** For each depth, the halves that wait to be united. */
  private final List<Contours> halves = new ArrayList<>();

  private Contours path = piece;
  private int first;
  private int points;
  private boolean closed;
  private double left;
  private double right;

  Bands(Offsetter offsetter, Sweep sweep) {
    this.offsetter = offsetter;
    this.sweep = sweep;
  }

  /**
   * The clean band along some points of a path, which reaches so far to each side. The result is
   * used again by the next call.
   */
  Contours along(Contours path, int first, int end, boolean closed, double left, double right) {
    this.path = path;
    this.first = first;
    this.closed = closed;
    this.left = left;
    this.right = right;
    points = end - first;
    // A loop takes its first step twice, which gives it the join at its first point.
    return unite(0, closed ? points + 1 : points - 1, 0);
  }

  private Contours unite(int from, int to, int depth) {
    trace(from, to);
    if (to - from <= FEW) {
      return sweep.clean(piece, Rule.NONZERO, piece);
    } else if (sweep.cleanIfEasy(piece, Rule.NONZERO, piece)) {
      return piece;
    }
    if (depth == halves.size()) {
      halves.add(new Contours());
    }
    // The halves share a step, so that there is no seam and each join is in one of them.
    int middle = (from + to) >>> 1;
    Contours both = halves.get(depth).clear();
    both.append(unite(from, middle + 1, depth + 1), false);
    both.append(unite(middle, to, depth + 1), false);
    return sweep.clean(both, Rule.POSITIVE, piece);
  }

  private void trace(int from, int to) {
    piece.clear();
    for (int at = from + 1; at < to; at++) {
      offsetter.corner(path, point(at - 1), point(at), point(at + 1), left, piece);
    }
    end(to - 1, to, left, right);
    for (int at = to - 1; at > from; at--) {
      offsetter.corner(path, point(at + 1), point(at), point(at - 1), right, piece);
    }
    end(from + 1, from, right, left);
    piece.close();
  }

  private void end(int from, int to, double near, double far) {
    if (!closed && (to == 0 || to == points - 1)) {
      offsetter.end(path, point(from), point(to), near, piece);
      return;
    }
    double x = path.x[point(to)];
    double y = path.y[point(to)];
    double dx = x - path.x[point(from)];
    double dy = y - path.y[point(from)];
    double length = Math.sqrt(dx * dx + dy * dy);
    piece.add(x + dy / length * near, y - dx / length * near);
    piece.add(x - dy / length * far, y + dx / length * far);
  }

  private int point(int step) {
    return first + step % points;
  }
}
