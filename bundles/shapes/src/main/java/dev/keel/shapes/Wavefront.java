package dev.keel.shapes;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves every edge of some loops sideways at one speed. An edge that shrinks to nothing drops out,
 * as in a straight skeleton, so that the strip behind them never folds over. Going inwards it can
 * cover that strip with triangles, which makes a soft edge.
 */
final class Wavefront {
  /** The cosine of a turn beyond which a corner is sharp. */
  private static final double SHARP = -0.55;

  /** Edges shorter than this share of the distance have no direction to speak of. */
  private static final double SHORTEST = 1.0 / 1024;

  /** The pixels to which a narrowing gap is followed once it is less than one wide. */
  private static final double FASTEST = 24;

  /** A moving edge, with the corner at which it starts. */
  private static final class Edge {
    final int number;
    Edge previous = this;
    Edge next = this;
    double headingX;
    double headingY;

    /** How much faster than the others it moves. */
    double pace;

    // Where the corner was at a time, and its velocity since
    double x;
    double y;
    double since;
    double speedX;
    double speedY;

    /** The mesh's vertex at that place. */
    int vertex;

    /** When it will have no length, or NaN. */
    float due;

    Edge(int number) {
      this.number = number;
    }

    double xAt(double time) {
      return x + speedX * (time - since);
    }

    double yAt(double time) {
      return y + speedY * (time - since);
    }

    double lengthAt(double time) {
      return (next.xAt(time) - xAt(time)) * headingX + (next.yAt(time) - yAt(time)) * headingY;
    }

    double cos() {
      return previous.headingX * headingX + previous.headingY * headingY;
    }

    double sin() {
      return previous.headingX * headingY - previous.headingY * headingX;
    }
  }

  private final List<Edge> pool = new ArrayList<>();
  private final Events events = new Events();
  private @Nullable Coverage mesh;
  private Edge any = new Edge(0);
  private int used;
  private int alive;

  /** Far from the origin a cut can round to no length at all, and would be made again for ever. */
  private int fencesLeft;

  private double now;
  private double end;

  /** 1 outwards, -1 inwards. */
  private double way;

  /** Stores a convex loop moved in by any distance, for which this is exact. */
  Contours shrink(Contours convex, double distance, Contours dest) {
    dest.clear();
    if (advance(convex, 0, -1, distance)) {
      arrive(dest);
    }
    return dest;
  }

  /** Adds a loop moved out by half a soft edge, and returns false if that closes it. */
  boolean spread(Contours contours, int loop, Contours into) {
    boolean open = advance(contours, loop, 1, Zoom.HALF_EDGE);
    if (open) {
      arrive(into);
    }
    return open;
  }

  /** Covers a whole soft edge inside the loops, and stores the loops that are left within it. */
  void soften(Contours contours, Contours dest, Coverage mesh) {
    this.mesh = mesh;
    dest.clear();
    for (int loop = 0; loop < contours.loops(); loop++) {
      if (advance(contours, loop, -1, 2 * Zoom.HALF_EDGE)) {
        finishStrip(mesh);
        arrive(dest);
      }
    }
    this.mesh = null;
  }

  /** Returns whether the loop is still there at the end. */
  private boolean advance(Contours contours, int loop, double way, double distance) {
    this.way = way;
    now = 0;
    end = distance;
    if (!begin(contours, loop)) {
      return false;
    }
    while (!events.isEmpty() && alive > 2) {
      float time = events.firstTime();
      Edge edge = pool.get(events.take());
      if (edge.due == time) {
        now = Math.max(now, time);
        Edge next = edge.next;
        boolean slower =
            Math.abs(edge.speedX) + Math.abs(edge.speedY)
                < Math.abs(next.speedX) + Math.abs(next.speedY);
        collapse(edge, slower ? edge : next);
        zip();
      }
    }
    return alive > 2;
  }

  private boolean begin(Contours contours, int loop) {
    used = 0;
    for (int point = contours.start(loop); point < contours.end(loop); point++) {
      double x = contours.x[point];
      double y = contours.y[point];
      if (used == 0
          || (isApart(any, x, y) && (point + 1 < contours.end(loop) || isApart(any.next, x, y)))) {
        any = insertAfter(any, x, y);
      }
    }
    int corners = used;
    if (corners < 3) {
      return false;
    }
    for (int i = 0; i < corners; i++) {
      Edge edge = pool.get(i);
      head(edge, edge.next.x - edge.x, edge.next.y - edge.y);
      edge.vertex = mesh == null ? 0 : mesh.vertex(edge.x, edge.y, 0, 0);
    }
    for (int i = 0; i < corners; i++) {
      Edge edge = pool.get(i);
      if (edge.cos() < SHARP && edge.sin() * way >= 0) {
        blunt(edge);
      }
    }
    alive = used;
    fencesLeft = used;
    events.clear();
    for (int i = 0; i < used; i++) {
      launch(pool.get(i));
    }
    for (int i = 0; i < used; i++) {
      schedule(pool.get(i));
    }
    return true;
  }

  /** Puts an edge of no length yet across a corner that would shoot out as a long spike. */
  private void blunt(Edge edge) {
    Edge before = edge.previous;
    double toTip = Math.sqrt(0.5 / (1 + edge.cos() + 1e-9));
    double sides = Math.min(before.lengthAt(0), edge.lengthAt(0));
    Edge blunt = insertAfter(before, edge.x, edge.y);
    head(blunt, (edge.headingY - before.headingY) * way, (before.headingX - edge.headingX) * way);
    blunt.vertex = edge.vertex;
    // Going in, it ends a notch, which is to fade out where the figure's own does. Short sides
    // are all that is left of some other form, and do not say where that is.
    blunt.pace = way > 0 || sides < toTip ? 1 : Math.min(FASTEST, toTip + 0.25);
  }

  private Edge insertAfter(Edge before, double x, double y) {
    if (used == pool.size()) {
      pool.add(new Edge(used));
    }
    Edge edge = pool.get(used++);
    edge.previous = used == 1 ? edge : before;
    edge.next = used == 1 ? edge : before.next;
    edge.previous.next = edge;
    edge.next.previous = edge;
    edge.x = x;
    edge.y = y;
    edge.since = now;
    edge.pace = 1;
    return edge;
  }

  private void launch(Edge edge) {
    Edge before = edge.previous;
    if (edge.pace != before.pace && Math.abs(edge.sin()) > 0.2) {
      double scale = way / edge.sin();
      edge.speedX = (edge.pace * before.headingX - before.pace * edge.headingX) * scale;
      edge.speedY = (edge.pace * before.headingY - before.pace * edge.headingY) * scale;
      return;
    }
    // An outer corner is never sharp, unless edges that are far apart in the loop have met.
    double least = edge.sin() * way > 0 ? 1 + SHARP : 1e-12;
    double scale = way / Math.max(least, 1 + edge.cos());
    edge.speedX = (edge.previous.headingY + edge.headingY) * scale;
    edge.speedY = -(edge.previous.headingX + edge.headingX) * scale;
  }

  private void schedule(Edge edge) {
    double shrinking =
        (edge.speedX - edge.next.speedX) * edge.headingX
            + (edge.speedY - edge.next.speedY) * edge.headingY;
    double time = shrinking > 1e-9 ? now + Math.max(0, edge.lengthAt(now)) / shrinking : end;
    edge.due = time < end ? (float) time : Float.NaN;
    if (time < end) {
      events.add(edge.due, edge.number);
    }
  }

  /** Takes an edge out. Its neighbours meet where the corner of {@code place} is now. */
  private void collapse(Edge edge, Edge place) {
    Edge before = edge.previous;
    Edge after = edge.next;
    double x = place.xAt(now);
    double y = place.yAt(now);
    before.next = after;
    after.previous = before;
    edge.due = Float.NaN;
    alive--;
    after.x = x;
    after.y = y;
    after.since = now;
    after.speedX = 0;
    after.speedY = 0;
    any = after;
    if (mesh != null) {
      if (alive > 2 && after.cos() < SHARP && after.sin() > 0 && fencesLeft-- > 0) {
        before = fenceTip(before, edge.vertex, after, mesh);
      }
      int vertex = mesh.vertex(x, y, coverage(alive == 2 || after.cos() < SHARP), 0);
      mesh.triangle(before.vertex, edge.vertex, vertex);
      mesh.triangle(edge.vertex, after.vertex, vertex);
      mesh.triangle(after.vertex, after.next.vertex, vertex);
      if (alive == 2) {
        int other = mesh.vertex(before.xAt(now), before.yAt(now), coverage(true), 0);
        // The two that are left lie on each other, and each has a last piece of strip.
        mesh.triangle(before.vertex, vertex, other);
        mesh.triangle(vertex, before.vertex, other);
      }
      after.vertex = vertex;
    }
  }

  /**
   * Cuts the two sides of a tip where it is a pixel thick. The tip is fainter than the rest of the
   * wavefront, and would otherwise dim its sides all along.
   *
   * @return the edge that now leads to the tip
   */
  private Edge fenceTip(Edge before, int lastVertex, Edge after, Coverage mesh) {
    double length = (end - now) * Math.sqrt((1 - after.cos()) / (1 + after.cos() + 1e-12)) + 0.25;
    if (after.lengthAt(now) > length + 0.25) {
      Edge rest = split(after, after, length, mesh);
      mesh.triangle(after.vertex, rest.next.vertex, rest.vertex);
      schedule(rest);
    }
    if (before.lengthAt(now) <= length + 0.25) {
      return before;
    }
    Edge rest = split(before, after, -length, mesh);
    mesh.triangle(before.vertex, lastVertex, rest.vertex);
    schedule(before);
    return rest;
  }

  private Edge split(Edge edge, Edge tip, double fromTip, Coverage mesh) {
    Edge rest = insertAfter(edge, tip.x + edge.headingX * fromTip, tip.y + edge.headingY * fromTip);
    head(rest, edge.headingX, edge.headingY);
    rest.vertex = mesh.vertex(rest.x, rest.y, coverage(false), 0);
    launch(rest);
    alive++;
    return rest;
  }

  /** Two neighbours that head opposite ways have met all along the shorter one. */
  private void zip() {
    while (alive > 2 && (any.cos() < -1 + 1e-9 || (any.cos() < -0.99 && any.sin() * way > 0))) {
      if (any.lengthAt(now) < any.previous.lengthAt(now)) {
        collapse(any, any.next);
      } else {
        collapse(any.previous, any.previous);
      }
    }
    launch(any);
    schedule(any);
    schedule(any.previous);
  }

  /**
   * The coverage on the wavefront now. Where two sides meet, the figure is thinner than a pixel,
   * and the ridge between them must be only as high as gives the strip the figure's own area.
   */
  private double coverage(boolean ridge) {
    double plain = now / end;
    return ridge ? Math.max(0, 2 - 1 / plain) : plain;
  }

  private void finishStrip(Coverage mesh) {
    int first = mesh.vertices;
    Edge edge = any;
    for (int i = 0; i < alive; i++, edge = edge.next) {
      mesh.vertex(edge.xAt(end), edge.yAt(end), 1, 0);
    }
    for (int i = 0; i < alive; i++, edge = edge.next) {
      mesh.quad(edge.vertex, edge.next.vertex, first + (i + 1) % alive, first + i);
    }
  }

  private void arrive(Contours dest) {
    Edge edge = any;
    for (int i = 0; i < alive; i++, edge = edge.next) {
      dest.add(edge.xAt(end), edge.yAt(end));
    }
    dest.close();
  }

  private boolean isApart(Edge edge, double x, double y) {
    return Math.abs(edge.x - x) + Math.abs(edge.y - y) > SHORTEST * end;
  }

  private static void head(Edge edge, double dx, double dy) {
    double length = Math.max(Double.MIN_NORMAL, Math.sqrt(dx * dx + dy * dy));
    edge.headingX = dx / length;
    edge.headingY = dy / length;
  }
}
