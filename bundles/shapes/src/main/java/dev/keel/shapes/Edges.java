package dev.keel.shapes;

import static dev.keel.shapes.Grid.turn;
import static dev.keel.shapes.Grid.x;
import static dev.keel.shapes.Grid.y;

import java.util.Arrays;

/** The edges of contours on a {@link Grid}, cut wherever they meet until they meet only at ends. */
final class Edges {
  /** How untangling ended. */
  enum Outcome {
    DONE,
    UNSETTLED,
    TOO_TANGLED
  }

  /** A cut is rounded, which bends both edges, and that can make them cross others. */
  private static final int MOST_ROUNDS = 12;

  /** A crossing so near an end is moved there, or nearly parallel edges would cross for ever. */
  private static final int NEAR = 2;

  // The earlier and the later end, and what crossing from left to right adds to the winding
  long[] first = new long[64];
  long[] last = new long[64];
  int[] winding = new int[64];
  int count;

  private final Ordering byStart = new Ordering();
  private final Ordering cuts = new Ordering();
  private long[] cutPoints = new long[64];

  /** Whether an edge is new since the last round. Two that are not have been tested already. */
  private boolean[] fresh = new boolean[64];

  /** For each edge that the search is passing: its number, its end, and its extent sideways. */
  private int[] active = new int[4 * 64];

  void set(Contours contours, Grid grid) {
    count = 0;
    for (int loop = 0; loop < contours.loops(); loop++) {
      int end = contours.end(loop);
      long from = grid.snap(contours.x[end - 1], contours.y[end - 1]);
      for (int point = contours.start(loop); point < end; point++) {
        long to = grid.snap(contours.x[point], contours.y[point]);
        add(from, to, -1);
        from = to;
      }
    }
  }

  /** Once it is done, edges that lie on each other are equal. */
  Outcome untangle(int mostCrossings) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      findCuts(2 * mostCrossings);
      if (cuts.count() == 0) {
        return Outcome.DONE;
      } else if (cuts.count() > 2 * mostCrossings) {
        return Outcome.TOO_TANGLED;
      }
      cut();
    }
    return Outcome.UNSETTLED;
  }

  private void add(long from, long to, int turns) {
    if (from == to) {
      return;
    }
    if (count == first.length) {
      first = Arrays.copyOf(first, 2 * count);
      last = Arrays.copyOf(last, 2 * count);
      winding = Arrays.copyOf(winding, 2 * count);
      fresh = Arrays.copyOf(fresh, 2 * count);
      active = new int[4 * 2 * count];
    }
    fresh[count] = true;
    first[count] = Math.min(from, to);
    last[count] = Math.max(from, to);
    winding[count++] = from < to ? turns : -turns;
  }

  /** Goes along the axis on which fewer edges overlap, which for a graph is across. */
  private void findCuts(int most) {
    boolean across = crowding(true) < crowding(false);
    byStart.clear();
    for (int edge = 0; edge < count; edge++) {
      byStart.add(low(edge, across));
    }
    byStart.sort();
    cuts.clear();
    int actives = 0;
    for (int rank = 0; rank < count && cuts.count() <= most; rank++) {
      int edge = byStart.item(rank);
      int start = (int) byStart.key(rank);
      int low = (int) low(edge, !across);
      int high = (int) high(edge, !across);
      for (int at = actives - 4; at >= 0; at -= 4) {
        if (active[at + 1] < start) {
          actives -= 4;
          System.arraycopy(active, actives, active, at, 4);
        } else if (((high - active[at + 2]) | (active[at + 3] - low)) >= 0
            && (fresh[edge] || fresh[active[at]])) {
          meet(edge, active[at]);
        }
      }
      active[actives++] = edge;
      active[actives++] = (int) high(edge, across);
      active[actives++] = low;
      active[actives++] = high;
    }
  }

  private double crowding(boolean across) {
    long least = Long.MAX_VALUE;
    long most = 0;
    double sum = 0;
    for (int edge = 0; edge < count; edge++) {
      least = Math.min(least, low(edge, across));
      most = Math.max(most, high(edge, across));
      sum += (double) (high(edge, across) - low(edge, across));
    }
    return sum / (double) (most - least + 1);
  }

  private long low(int edge, boolean across) {
    return across ? Math.min(x(first[edge]), x(last[edge])) : y(first[edge]);
  }

  private long high(int edge, boolean across) {
    return across ? Math.max(x(first[edge]), x(last[edge])) : y(last[edge]);
  }

  private void meet(int one, int other) {
    long a = first[one];
    long b = last[one];
    long c = first[other];
    long d = last[other];
    long sideOfA = turn(c, d, a);
    long sideOfB = turn(c, d, b);
    long sideOfC = turn(a, b, c);
    long sideOfD = turn(a, b, d);
    if (Long.signum(sideOfA) * Long.signum(sideOfB) < 0
        && Long.signum(sideOfC) * Long.signum(sideOfD) < 0) {
      double share = (double) sideOfA / (double) (sideOfA - sideOfB);
      long crossing =
          Grid.point(
              x(a) + Math.round((double) (x(b) - x(a)) * share),
              y(a) + Math.round((double) (y(b) - y(a)) * share));
      crossing =
          isNear(crossing, a)
              ? a
              : isNear(crossing, b)
                  ? b
                  : isNear(crossing, c) ? c : isNear(crossing, d) ? d : crossing;
      mark(one, crossing);
      mark(other, crossing);
    } else {
      markIfOn(other, a, sideOfA);
      markIfOn(other, b, sideOfB);
      markIfOn(one, c, sideOfC);
      markIfOn(one, d, sideOfD);
    }
  }

  private void markIfOn(int edge, long point, long side) {
    if (side == 0 && first[edge] < point && point < last[edge]) {
      mark(edge, point);
    }
  }

  private void mark(int edge, long point) {
    long from = first[edge];
    if (point == from || point == last[edge]) {
      return;
    }
    if (cuts.count() == cutPoints.length) {
      cutPoints = Arrays.copyOf(cutPoints, 2 * cuts.count());
    }
    long dx = x(last[edge]) - x(from);
    long dy = y(last[edge]) - y(from);
    double along = (double) ((x(point) - x(from)) * dx + (y(point) - y(from)) * dy);
    double share = Math.max(0, Math.min(1, along / (double) (dx * dx + dy * dy)));
    cutPoints[cuts.count()] = point;
    cuts.add((long) edge << 32 | (long) (share * Integer.MAX_VALUE));
  }

  /** Adds the pieces of each edge that is cut, and moves the last of them into its place. */
  private void cut() {
    Arrays.fill(fresh, 0, count, false);
    cuts.sort();
    for (int rank = 0; rank < cuts.count(); ) {
      int edge = (int) (cuts.key(rank) >> 32);
      long from = first[edge];
      for (; rank < cuts.count() && cuts.key(rank) >> 32 == edge; rank++) {
        long to = cutPoints[cuts.item(rank)];
        add(from, to, winding[edge]);
        from = to;
      }
      add(from, last[edge], winding[edge]);
      count--;
      first[edge] = first[count];
      last[edge] = last[count];
      winding[edge] = winding[count];
      fresh[edge] = true;
    }
  }

  private static boolean isNear(long point, long other) {
    return Math.abs(x(point) - x(other)) <= NEAR && Math.abs(y(point) - y(other)) <= NEAR;
  }
}
