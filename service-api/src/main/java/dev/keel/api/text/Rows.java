package dev.keel.api.text;

import java.util.Arrays;
import java.util.Objects;

/** For the provider of {@link Text}: a growing table of ints and floats, in one array. */
public final class Rows {
  private static final int[] EMPTY = {};

  private final int columns;
  private int[] cells = EMPTY;
  private int count;

  public Rows(int columns) {
    this.columns = columns;
  }

  public int count() {
    return count;
  }

  /** Drops all rows from this one on, and keeps their storage. */
  public void truncate(int row) {
    count = Objects.checkIndex(row, count + 1);
  }

  /** Makes room for this many rows in all. */
  public void reserve(int rows) {
    if (rows * columns > cells.length) {
      cells = Arrays.copyOf(cells, Math.max(rows * columns, cells.length + cells.length / 2));
    }
  }

  /** Appends a row, whose cells are all to be set, and returns its number. */
  public int add() {
    reserve(count + 1);
    return count++;
  }

  public int integer(int row, int column) {
    return cells[Objects.checkIndex(row, count) * columns + column];
  }

  public float number(int row, int column) {
    return Float.intBitsToFloat(integer(row, column));
  }

  public void setInteger(int row, int column, int value) {
    cells[Objects.checkIndex(row, count) * columns + column] = value;
  }

  public void setNumber(int row, int column, float value) {
    setInteger(row, column, Float.floatToRawIntBits(value));
  }

  /** In a column of rising ints, the last row that has at most this value; or else 0. */
  public int floor(int column, int value) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (integer(middle, column) <= value) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
