package dev.keel.shapes;

import dev.keel.api.UsageException;
import dev.keel.shapes.Edges.Outcome;
import java.util.Arrays;
import org.joml.Vector4d;

/**
 * Finds what any contours enclose, however they cross and overlap: as clean contours, or as
 * triangles. A line sweeps down over their edges, and counts the winding in each gap between two.
 */
final class Sweep {
  private static final int NONE = -1;

  /** The most places at which a shape may cross itself. */
  private static final int MAX_CROSSINGS = 1 << 17;

  /** Fine enough for floats, and coarse enough for the product of two lengths to fit a double. */
  private static final int FINEST_GRID = 26;

  private static final int COARSEST_GRID = 14;

  /** Which windings are inside. */
  enum Rule {
    NONZERO,
    ODD,
    POSITIVE;

    boolean holds(int winding) {
      return this == NONZERO ? winding != 0 : this == ODD ? winding % 2 != 0 : winding > 0;
    }
  }

  private final Grid grid = new Grid();
  private final Edges edges = new Edges();
  private final Graph graph = new Graph();
  private final Chains chains = new Chains(graph);
  private final Vector4d bounds = new Vector4d();
  private Rule rule = Rule.NONZERO;

  /** The edges that the line crosses, from left to right. */
  private int[] active = new int[0];

  private int actives;

  // For each edge: the winding right of it, and the next edge round the inside if it is a border
  private int[] windingRight = new int[0];
  private int[] next = new int[0];

  /** The borders at one vertex, clockwise. */
  private int[] borders = new int[0];

  private int[] meshVertex = new int[0];

  /** Stores the clean contours of what is inside. The two may be the same object. */
  Contours clean(Contours contours, Rule rule, Contours dest) {
    untangleOrThrow(contours);
    return borders(rule, dest);
  }

  /**
   * Like {@link #clean}, but soon gives up if the contours cross far more often than they have
   * points. It then returns false, and has stored nothing.
   */
  boolean cleanIfEasy(Contours contours, Rule rule, Contours dest) {
    if (!untangle(contours, Math.min(MAX_CROSSINGS, 256 + 2 * contours.points()))) {
      return false;
    }
    borders(rule, dest);
    return true;
  }

  private Contours borders(Rule rule, Contours dest) {
    run(rule, false);
    dest.clear();
    for (int start = 0; start < graph.edges; start++) {
      for (int edge = start; next[edge] != NONE; ) {
        long point = graph.points[isInsideRight(edge) ? graph.lower[edge] : graph.upper[edge]];
        dest.add(grid.realX(point), grid.realY(point));
        int following = next[edge];
        next[edge] = NONE;
        edge = following;
      }
      dest.close();
    }
    return dest;
  }

  /**
   * Adds the triangles of what is wound round clockwise. Their corners are exactly the contours'
   * own points, where they have not had to be cut.
   *
   * @param firstVertex the mesh's vertex at the first point, which the others follow in order
   */
  void fill(Contours contours, int firstVertex, Coverage mesh) {
    untangleOrThrow(contours);
    run(Rule.POSITIVE, true);
    if (meshVertex.length < graph.vertices) {
      meshVertex = new int[2 * graph.vertices];
    }
    Arrays.fill(meshVertex, 0, graph.vertices, NONE);
    for (int point = 0; point < contours.points(); point++) {
      int vertex = graph.vertexAt(grid.snap(contours.x[point], contours.y[point]));
      if (vertex >= 0) {
        meshVertex[vertex] = firstVertex + point;
      }
    }
    int[] corners = chains.corners;
    for (int at = 0; at < chains.cornerCount; at += 3) {
      mesh.triangle(
          inMesh(corners[at], mesh), inMesh(corners[at + 1], mesh), inMesh(corners[at + 2], mesh));
    }
  }

  private int inMesh(int vertex, Coverage mesh) {
    if (meshVertex[vertex] == NONE) {
      long point = graph.points[vertex];
      meshVertex[vertex] = mesh.vertex(grid.realX(point), grid.realY(point), 1, 0);
    }
    return meshVertex[vertex];
  }

  private void run(Rule rule, boolean triangulates) {
    this.rule = rule;
    graph.set(edges);
    if (active.length < graph.edges) {
      active = new int[2 * graph.edges];
      windingRight = new int[active.length];
      next = new int[active.length];
      borders = new int[active.length];
    }
    Arrays.fill(next, 0, graph.edges, NONE);
    chains.clear();
    actives = 0;
    for (int vertex = 0; vertex < graph.vertices; vertex++) {
      visit(vertex, triangulates);
    }
  }

  private void untangleOrThrow(Contours contours) {
    if (!untangle(contours, MAX_CROSSINGS)) {
      throw new UsageException("a shape may cross itself in at most " + MAX_CROSSINGS + " places");
    }
  }

  /**
   * Returns false if they cross too often. Should rounding never settle on one grid, it tries
   * another.
   */
  private boolean untangle(Contours contours, int mostCrossings) {
    contours.bounds(bounds);
    boolean hasArea = bounds.z > bounds.x && bounds.w > bounds.y && bounds.isFinite();
    for (int bits = FINEST_GRID; hasArea && bits >= COARSEST_GRID; bits -= 3) {
      grid.span(bounds, bits);
      edges.set(contours, grid);
      Outcome outcome = edges.untangle(mostCrossings);
      if (outcome != Outcome.UNSETTLED) {
        return outcome == Outcome.DONE;
      }
    }
    edges.count = 0;
    return true;
  }

  /** The active edges from {@code from} up to {@code to} end here, and others start. */
  private void visit(int vertex, boolean triangulates) {
    int from = 0;
    for (int limit = actives; from < limit; ) {
      int middle = (from + limit) >>> 1;
      if (graph.side(active[middle], vertex) < 0) {
        from = middle + 1;
      } else {
        limit = middle;
      }
    }
    int to = from;
    while (to < actives && graph.lower[active[to]] == vertex) {
      to++;
    }
    int first = graph.firstEdge[vertex];
    int end = graph.firstEdge[vertex + 1];
    int winding = from == 0 ? 0 : windingRight[active[from - 1]];
    for (int edge = first; edge < end; edge++) {
      winding += graph.winding[edge];
      windingRight[edge] = winding;
    }
    if (triangulates) {
      extendChains(vertex, from, to, first, end);
    } else {
      linkBorders(vertex, from, to, first, end);
    }
    if (end - first != to - from) {
      System.arraycopy(active, to, active, from + end - first, actives - to);
      actives += end - first - (to - from);
    }
    for (int edge = first; edge < end; edge++) {
      active[from + edge - first] = edge;
    }
  }

  private void extendChains(int vertex, int from, int to, int first, int end) {
    for (int at = from; at < to - 1; at++) {
      if (isInsideRight(active[at])) {
        chains.close(active[at], vertex);
      }
    }
    for (int edge = first; edge < end - 1; edge++) {
      if (isInsideRight(edge)) {
        chains.open(edge, vertex);
      }
    }
    boolean insideLeft = from > 0 && isInsideRight(active[from - 1]);
    if (from == to || first == end) {
      if (insideLeft && from == to) {
        chains.split(active[from - 1], end - 1, vertex);
      } else if (insideLeft) {
        chains.merge(active[from - 1], active[to - 1], vertex);
      }
      return;
    }
    if (insideLeft) {
      chains.extendRight(active[from - 1], vertex);
    }
    if (isInsideRight(active[to - 1])) {
      chains.extendLeft(active[to - 1], end - 1, vertex);
    }
  }

  /**
   * Round a vertex, borders leave and arrive in turn. Each that arrives goes on with the one on the
   * other side of the same piece of inside, so that pieces which only touch stay apart.
   */
  private void linkBorders(int vertex, int from, int to, int first, int end) {
    int count = 0;
    for (int at = from; at < to; at++) {
      count = addIfBorder(active[at], count);
    }
    for (int edge = end - 1; edge >= first; edge--) {
      count = addIfBorder(edge, count);
    }
    for (int before = count - 1, at = 0; at < count; before = at++) {
      int edge = borders[at];
      if ((isInsideRight(edge) ? graph.upper[edge] : graph.lower[edge]) == vertex) {
        next[edge] = borders[before];
      }
    }
  }

  private int addIfBorder(int edge, int count) {
    if (isInsideRight(edge) == rule.holds(windingRight[edge] - graph.winding[edge])) {
      return count;
    }
    borders[count] = edge;
    return count + 1;
  }

  private boolean isInsideRight(int edge) {
    return rule.holds(windingRight[edge]);
  }
}
