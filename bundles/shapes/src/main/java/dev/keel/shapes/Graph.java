package dev.keel.shapes;

import java.util.Arrays;

/**
 * Untangled {@link Edges} between numbered vertices. Vertices are numbered in the order of the
 * sweep. Edges are numbered by their upper vertex, and from left to right below it; equal ones are
 * merged.
 */
final class Graph {
  long[] points = new long[64];
  int vertices;

  /** For each vertex, and one beyond, the first edge that starts there or later. */
  int[] firstEdge = new int[65];

  // For each edge
  int[] upper = new int[32];
  int[] lower = new int[32];
  int[] winding = new int[32];
  int edges;

  private final Ordering ends = new Ordering();
  private int[] vertexOfEnd = new int[64];

  void set(Edges source) {
    reserve(source.count);
    ends.clear();
    for (int edge = 0; edge < source.count; edge++) {
      ends.add(source.first[edge]);
      ends.add(source.last[edge]);
    }
    ends.sort();
    vertices = 0;
    for (int rank = 0; rank < ends.count(); rank++) {
      if (rank == 0 || ends.key(rank) != ends.key(rank - 1)) {
        points[vertices++] = ends.key(rank);
      }
      vertexOfEnd[ends.item(rank)] = vertices - 1;
    }
    edges = 0;
    for (int vertex = 0, rank = 0; vertex < vertices; vertex++) {
      firstEdge[vertex] = edges;
      for (; rank < ends.count() && ends.key(rank) == points[vertex]; rank++) {
        int end = ends.item(rank);
        if (end % 2 == 0) {
          insert(vertex, vertexOfEnd[end + 1], source.winding[end / 2]);
        }
      }
    }
    firstEdge[vertices] = edges;
  }

  /** The vertex at a point, or a negative number. */
  int vertexAt(long point) {
    return Arrays.binarySearch(points, 0, vertices, point);
  }

  /** Positive if a vertex is left of an edge, negative if it is right of it. */
  long side(int edge, int vertex) {
    return turn(upper[edge], lower[edge], vertex);
  }

  long turn(int a, int b, int c) {
    return Grid.turn(points[a], points[b], points[c]);
  }

  private void insert(int from, int to, int turns) {
    int at = edges;
    while (at > firstEdge[from] && side(at - 1, to) > 0) {
      at--;
    }
    if (at > firstEdge[from] && lower[at - 1] == to) {
      winding[at - 1] += turns;
      return;
    }
    System.arraycopy(lower, at, lower, at + 1, edges - at);
    System.arraycopy(winding, at, winding, at + 1, edges - at);
    upper[edges++] = from;
    lower[at] = to;
    winding[at] = turns;
  }

  private void reserve(int count) {
    if (upper.length < count) {
      int room = 2 * count;
      upper = new int[room];
      lower = new int[room];
      winding = new int[room];
      points = new long[2 * room];
      vertexOfEnd = new int[2 * room];
      firstEdge = new int[2 * room + 1];
    }
  }
}
