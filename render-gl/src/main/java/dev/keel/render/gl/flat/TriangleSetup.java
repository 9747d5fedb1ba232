package dev.keel.render.gl.flat;

import dev.keel.api.draw.Run;
import dev.keel.api.draw.Triangles;
import org.joml.Matrix3x2f;
import org.joml.Vector4i;

/**
 * Turns a frame's triangles into vertices in pixels, as {@link Tessellator} does for quads. One
 * that crosses its clip is cut here, so that no clip ends a batch. The others go on sharing
 * vertices.
 */
final class TriangleSetup {
  /** The vertices that are remembered: a power of two, and more than a shape mostly has. */
  private static final int REMEMBERED = 1024;

  // Where a vertex lies. All three of a triangle beyond one side show nothing.
  private static final int LEFT = 1;
  private static final int ABOVE = 2;
  private static final int RIGHT = 4;
  private static final int BELOW = 8;
  private static final int SIDES = 15;
  private static final int NOT_FINITE = 16;

  private final Vertices vertices;
  private final Polygon polygon = new Polygon();

  /**
   * A source vertex and the round in which it was met, then its place in the batch or its sides.
   */
  private final long[] keys = new long[REMEMBERED];

  private final int[] places = new int[REMEMBERED];
  private long round;

  // The run
  private final Matrix3x2f transform = new Matrix3x2f();
  private final Vector4i clip = new Vector4i();
  private boolean unplaced;

  TriangleSetup(Vertices vertices) {
    this.vertices = vertices;
  }

  /**
   * Takes the transform and the clip for the triangles that follow.
   *
   * @param unplaced whether to leave both to the device instead
   */
  void begin(Run run, boolean unplaced) {
    this.unplaced = unplaced;
    transform.set(run.transform());
    clip.set(run.clipLeft(), run.clipTop(), run.clipRight(), run.clipBottom());
  }

  /** Adds triangles while there is room, and returns the position of the first index left over. */
  int emit(Triangles source, int first, int end, int style) {
    round += 1L << Integer.SIZE;
    vertices.beginTriangles();
    int at = first;
    for (; at < end && vertices.hasRoomForFan(Polygon.MOST_CORNERS); at += 3) {
      int a = place(source, source.index(at), style);
      int b = place(source, source.index(at + 1), style);
      int c = place(source, source.index(at + 2), style);
      if ((a | b | c) >= 0) {
        vertices.triangle(a, b, c);
      } else if ((sides(a) & sides(b) & sides(c) & SIDES) == 0
          && ((sides(a) | sides(b) | sides(c)) & NOT_FINITE) == 0) {
        cut(source, at, style);
      }
    }
    vertices.endTriangles();
    return at;
  }

  /** A vertex's place in the batch; or, if it is outside the clip, the complement of its sides. */
  private int place(Triangles source, int vertex, int style) {
    int entry = vertex & (REMEMBERED - 1);
    if (keys[entry] != (round | vertex)) {
      keys[entry] = round | vertex;
      places[entry] = add(source, vertex, style);
    }
    return places[entry];
  }

  private int add(Triangles source, int vertex, int style) {
    double x = unplaced ? source.x(vertex) : pixelX(source, vertex);
    double y = unplaced ? source.y(vertex) : pixelY(source, vertex);
    float u = source.u(vertex);
    float v = source.v(vertex);
    if (!Double.isFinite(x + y + u + v)) {
      return ~NOT_FINITE;
    }
    int sides =
        (x < clip.x ? LEFT : 0)
            | (y < clip.y ? ABOVE : 0)
            | (x > clip.z ? RIGHT : 0)
            | (y > clip.w ? BELOW : 0);
    if (sides != 0 && !unplaced) {
      return ~sides;
    }
    vertices.add((float) x, (float) y, u, v, source.color(vertex), style);
    return vertices.count() - 1;
  }

  private void cut(Triangles source, int first, int style) {
    polygon.clear();
    for (int at = first; at < first + 3; at++) {
      int vertex = source.index(at);
      polygon.add(
          pixelX(source, vertex), pixelY(source, vertex), source.u(vertex), source.v(vertex));
      polygon.colorLast(source.color(vertex));
    }
    if (polygon.clip(clip.x, clip.y, clip.z, clip.w)) {
      polygon.emitColored(vertices, style);
    }
  }

  private double pixelX(Triangles source, int vertex) {
    double x = source.x(vertex);
    double y = source.y(vertex);
    return Tessellator.offCentre(transform.m00 * x + transform.m10 * y + transform.m20);
  }

  private double pixelY(Triangles source, int vertex) {
    double x = source.x(vertex);
    double y = source.y(vertex);
    return Tessellator.offCentre(transform.m01 * x + transform.m11 * y + transform.m21);
  }

  private static int sides(int place) {
    return place < 0 ? ~place : 0;
  }
}
