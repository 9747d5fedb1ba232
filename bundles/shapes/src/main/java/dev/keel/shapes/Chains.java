package dev.keel.shapes;

import java.util.Arrays;

/**
 * Triangulates during a sweep, after Hertel and Mehlhorn. Each gap between two edges that is inside
 * has a chain of the vertices above it that still face it, from the left edge to the right one. A
 * new vertex joins one end of a chain, and cuts off a triangle with each link that it can see. A
 * gap is known by the edge on its left.
 */
final class Chains {
  private final Graph graph;

  // For each gap, the nodes at the ends of its chain and the one that was met last
  private int[] leftEnd = new int[0];
  private int[] rightEnd = new int[0];
  private int[] newest = new int[0];

  // For each node
  private int[] vertex = new int[64];
  private int[] left = new int[64];
  private int[] right = new int[64];
  private int nodes;

  /** Three vertices of the graph for each triangle. */
  int[] corners = new int[96];

  int cornerCount;

  Chains(Graph graph) {
    this.graph = graph;
  }

  void clear() {
    if (leftEnd.length < graph.edges) {
      leftEnd = new int[2 * graph.edges];
      rightEnd = new int[2 * graph.edges];
      newest = new int[2 * graph.edges];
    }
    nodes = 0;
    cornerCount = 0;
  }

  /** A gap begins between two edges that start at a vertex. */
  void open(int gap, int at) {
    int node = node(at);
    leftEnd[gap] = node;
    rightEnd[gap] = node;
    newest[gap] = node;
  }

  /** A gap ends between two edges that end at a vertex. */
  void close(int gap, int at) {
    for (int node = leftEnd[gap]; node != rightEnd[gap]; node = right[node]) {
      emit(vertex[node], vertex[right[node]], at);
    }
  }

  /** The right edge of a gap has come to a vertex. */
  void extendRight(int gap, int at) {
    int end = rightEnd[gap];
    while (end != leftEnd[gap] && graph.turn(vertex[left[end]], vertex[end], at) > 0) {
      emit(vertex[left[end]], vertex[end], at);
      end = left[end];
    }
    int node = node(at);
    link(end, node);
    rightEnd[gap] = node;
    newest[gap] = node;
  }

  /** The left edge of a gap has come to a vertex, and {@code successor} takes its place. */
  void extendLeft(int gap, int successor, int at) {
    int end = leftEnd[gap];
    while (end != rightEnd[gap] && graph.turn(at, vertex[end], vertex[right[end]]) > 0) {
      emit(at, vertex[end], vertex[right[end]]);
      end = right[end];
    }
    int node = node(at);
    link(node, end);
    rightEnd[successor] = rightEnd[gap];
    leftEnd[successor] = node;
    newest[successor] = node;
  }

  /** Edges start at a vertex within a gap; {@code other} is the gap right of them. */
  void split(int gap, int other, int at) {
    int shared = newest[gap];
    int twin = node(vertex[shared]);
    leftEnd[other] = twin;
    if (shared == rightEnd[gap]) {
      rightEnd[other] = twin;
    } else {
      link(twin, right[shared]);
      rightEnd[other] = rightEnd[gap];
    }
    rightEnd[gap] = shared;
    extendRight(gap, at);
    extendLeft(other, other, at);
  }

  /** Edges end at a vertex between two gaps, which become one. */
  void merge(int gap, int other, int at) {
    extendRight(gap, at);
    extendLeft(other, other, at);
    link(rightEnd[gap], right[leftEnd[other]]);
    rightEnd[gap] = rightEnd[other];
  }

  private void link(int one, int next) {
    right[one] = next;
    left[next] = one;
  }

  private int node(int at) {
    if (nodes == vertex.length) {
      vertex = Arrays.copyOf(vertex, 2 * nodes);
      left = Arrays.copyOf(left, 2 * nodes);
      right = Arrays.copyOf(right, 2 * nodes);
    }
    vertex[nodes] = at;
    return nodes++;
  }

  private void emit(int a, int b, int c) {
    if (cornerCount == corners.length) {
      corners = Arrays.copyOf(corners, 2 * cornerCount);
    }
    corners[cornerCount++] = a;
    corners[cornerCount++] = b;
    corners[cornerCount++] = c;
  }
}
