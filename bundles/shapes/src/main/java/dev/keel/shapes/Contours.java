package dev.keel.shapes;

import java.util.Arrays;
import org.joml.Vector4d;

/**
 * Closed loops of points. One that goes clockwise on the screen has a positive area and winds once
 * round its inside, which then lies to the right of each edge. They are <i>clean</i> if no two
 * edges cross, and every point of the plane is wound round once or not at all.
 */
final class Contours {
  double[] x = new double[64];
  double[] y = new double[64];
  private int[] ends = new int[4];
  private int points;
  private int loops;

  Contours clear() {
    points = 0;
    loops = 0;
    return this;
  }

  int points() {
    return points;
  }

  int loops() {
    return loops;
  }

  int start(int loop) {
    return loop == 0 ? 0 : ends[loop - 1];
  }

  int end(int loop) {
    return ends[loop];
  }

  /** Adds a point to the open loop, unless it repeats the last. */
  void add(double pointX, double pointY) {
    if (points > start(loops) && x[points - 1] == pointX && y[points - 1] == pointY) {
      return;
    }
    if (points == x.length) {
      x = Arrays.copyOf(x, 2 * points);
      y = Arrays.copyOf(y, 2 * points);
    }
    x[points] = pointX;
    y[points++] = pointY;
  }

  /** Ends the open loop, and drops it if it has fewer than three points. */
  void close() {
    int first = start(loops);
    if (points - first > 1 && x[first] == x[points - 1] && y[first] == y[points - 1]) {
      points--;
    }
    if (points - first < 3) {
      points = first;
      return;
    }
    if (loops == ends.length) {
      ends = Arrays.copyOf(ends, 2 * loops);
    }
    ends[loops++] = points;
  }

  /** Adds the loops of others, going round the same way or the opposite way. */
  Contours append(Contours other, boolean reversed) {
    for (int loop = 0; loop < other.loops; loop++) {
      append(other, loop, reversed);
    }
    return this;
  }

  void append(Contours other, int loop, boolean reversed) {
    int first = other.start(loop);
    int last = other.end(loop) - 1;
    for (int i = 0; i <= last - first; i++) {
      int point = reversed ? last - i : first + i;
      add(other.x[point], other.y[point]);
    }
    close();
  }

  double area(int loop) {
    int first = start(loop);
    double sum = 0;
    for (int point = first + 2; point < end(loop); point++) {
      sum +=
          (x[point - 1] - x[first]) * (y[point] - y[first])
              - (x[point] - x[first]) * (y[point - 1] - y[first]);
    }
    return sum / 2;
  }

  /** Whether it is one loop that turns the same way at every corner, and only once round. */
  boolean isConvex() {
    if (loops != 1) {
      return false;
    }
    boolean clockwise = false;
    boolean anticlockwise = false;
    int reversals = 0;
    double heading = 0;
    for (int a = points - 2, b = points - 1, c = 0; c < points; a = b, b = c++) {
      double dx = x[c] - x[b];
      double dy = y[c] - y[b];
      double turn = (x[b] - x[a]) * dy - (y[b] - y[a]) * dx;
      if (turn == 0 && (x[b] - x[a]) * dx + (y[b] - y[a]) * dy < 0) {
        return false;
      }
      clockwise |= turn > 0;
      anticlockwise |= turn < 0;
      reversals += heading * dx < 0 ? 1 : 0;
      heading = dx == 0 ? heading : dx;
    }
    return clockwise != anticlockwise && reversals <= 2;
  }

  /** How often the loops go clockwise round a point. One on a left or top edge is inside. */
  int winding(double pointX, double pointY) {
    int winding = 0;
    for (int loop = 0; loop < loops; loop++) {
      for (int from = end(loop) - 1, to = start(loop); to < end(loop); from = to++) {
        boolean down = y[from] <= pointY;
        if (down != (y[to] <= pointY)
            && pointX < x[from] + (x[to] - x[from]) * (pointY - y[from]) / (y[to] - y[from])) {
          winding += down ? 1 : -1;
        }
      }
    }
    return winding;
  }

  /** Stores left, top, right and bottom, which are infinite if there are no points. */
  Vector4d bounds(Vector4d dest) {
    double far = Double.POSITIVE_INFINITY;
    dest.set(far, far, -far, -far);
    for (int point = 0; point < points; point++) {
      dest.x = Math.min(dest.x, x[point]);
      dest.y = Math.min(dest.y, y[point]);
      dest.z = Math.max(dest.z, x[point]);
      dest.w = Math.max(dest.w, y[point]);
    }
    return dest;
  }
}
