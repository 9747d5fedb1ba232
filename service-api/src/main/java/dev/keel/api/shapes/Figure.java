package dev.keel.api.shapes;

import dev.keel.api.UsageException;
import java.util.Arrays;
import java.util.Objects;

/** The form of a {@link Shape} in its own coordinates, as the provider reads it. */
public final class Figure {
  /** The most points in a figure, its holes included. */
  public static final int MAX_POINTS = 1 << 16;

  private static final float[] NO_POINTS = {};
  private static final int[] NO_HOLES = {};

  /** What the {@link #number}s and points mean. */
  public enum Kind {
    /** Width, height, and the radii of the corners, clockwise from the top left. */
    BOX,
    /** The radius across and the radius down. */
    ELLIPSE,
    /** The number of tips, their radius, and that of the notches between them. */
    STAR,
    /** The number of corners and their radius. */
    REGULAR,
    /** Radius, start and sweep. */
    PIE,
    /** Radius, start, sweep and thickness. */
    ARC,
    /** Points. */
    POLYGON,
    /** Thickness, and points. */
    LINE,
    /** Thickness, and points of which the last is joined to the first. */
    LOOP
  }

  private final float[] numbers = new float[6];
  private Kind kind = Kind.BOX;
  private float[] xy = NO_POINTS;
  private int points;
  private int[] holeStarts = NO_HOLES;
  private int holes;
  boolean evenOdd;

  Figure() {}

  public Kind kind() {
    return kind;
  }

  /** One of up to six numbers, from 0. */
  public float number(int index) {
    return numbers[index];
  }

  /** Whether a polygon is empty where it has been circled an even number of times. */
  public boolean isEvenOdd() {
    return evenOdd;
  }

  public int holeCount() {
    return holes;
  }

  /**
   * The first point of a hole. Those before hole 0 are the figure's own; the count gives the end.
   */
  public int holeStart(int hole) {
    return hole < holes ? holeStarts[hole] : points;
  }

  public float x(int point) {
    return xy[2 * point];
  }

  public float y(int point) {
    return xy[2 * point + 1];
  }

  void set(Kind kind, float first, float second, float third, float fourth) {
    this.kind = kind;
    numbers[0] = first;
    numbers[1] = second;
    numbers[2] = third;
    numbers[3] = fourth;
    numbers[4] = 0;
    numbers[5] = 0;
    points = 0;
    holes = 0;
  }

  void setNumber(int index, float value) {
    numbers[index] = value;
  }

  void set(Kind kind, float thickness, float[] source, int count) {
    check(source, count, 0);
    set(kind, thickness, 0, 0, 0);
    append(source, count);
  }

  void addPoint(float x, float y) {
    reserve(1);
    xy[2 * points] = x;
    xy[2 * points++ + 1] = y;
  }

  void addHole(float[] source, int count) {
    check(source, count, points);
    if (count < 3) {
      return;
    }
    if (holes == holeStarts.length) {
      holeStarts = Arrays.copyOf(holeStarts, 2 * holes + 2);
    }
    holeStarts[holes++] = points;
    append(source, count);
  }

  void set(Figure other) {
    kind = Objects.requireNonNull(other.kind, "kind");
    evenOdd = other.evenOdd;
    System.arraycopy(other.numbers, 0, numbers, 0, numbers.length);
    check(other.xy, other.points, 0);
    points = 0;
    append(other.xy, other.points);
    if (holeStarts.length < other.holes) {
      holeStarts = new int[other.holeStarts.length];
    }
    System.arraycopy(other.holeStarts, 0, holeStarts, 0, other.holes);
    holes = other.holes;
    for (int hole = 0; hole < holes; hole++) {
      Objects.checkFromToIndex(holeStart(hole), holeStart(hole + 1), points);
    }
  }

  private void append(float[] source, int count) {
    reserve(count);
    System.arraycopy(source, 0, xy, 2 * points, 2 * count);
    points += count;
  }

  private void reserve(int more) {
    if (xy.length < 2 * (points + more)) {
      xy = Arrays.copyOf(xy, Math.max(2 * (points + more), xy.length + xy.length / 2));
    }
  }

  private static void check(float[] source, int count, int others) {
    if (count < 0 || count > source.length / 2) {
      throw new UsageException(
          source.length + " numbers do not hold " + count + " points: each is an x and a y");
    }
    if (count > MAX_POINTS - others) {
      throw new UsageException(
          "a shape has at most " + MAX_POINTS + " points, not " + (count + others));
    }
  }
}
