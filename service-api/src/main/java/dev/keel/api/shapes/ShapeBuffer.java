package dev.keel.api.shapes;

import dev.keel.api.UsageException;
import dev.keel.api.state.Handle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Shapes that are turned into triangles once and then stay on the device, for what seldom changes.
 * The canvas's transform and colour move and tint them for nothing. So that edges stay one pixel
 * soft, they are committed again when the zoom has changed by about a tenth.
 *
 * <p>It needs no disposal. Any thread may create and fill one; once drawn it belongs to the frame
 * thread. A swap carries it by reference, and a save leaves it out.
 */
public final class ShapeBuffer implements Handle {
  private final String name;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Commit> commits = new ArrayList<>();
  private int size;
  private long revision;

  /** Creates an empty buffer. The name appears in messages and in graphics debuggers. */
  public ShapeBuffer(String name) {
    this.name = Objects.requireNonNull(name, "name");
  }

  public String name() {
    return name;
  }

  /** Adds a copy of a shape, above the others, and returns its number. */
  public int add(Shape shape) {
    if (size == shapes.size()) {
      shapes.add(new Shape());
    }
    shapes.get(size).set(shape);
    revision++;
    return size++;
  }

  /** Replaces a shape with a copy of another. */
  public void set(int number, Shape shape) {
    shapes.get(check(number)).set(shape);
    revision++;
  }

  /** Copies a shape into {@code dest}, and returns that. */
  public Shape get(int number, Shape dest) {
    return dest.set(shapes.get(check(number)));
  }

  /** Removes all shapes. */
  public void clear() {
    while (size > 0) {
      shapes.get(--size).texture(null);
    }
    revision++;
  }

  public int size() {
    return size;
  }

  /** For the provider: the number of changes so far. */
  public long revision() {
    return revision;
  }

  /** For the provider: its triangles at the zooms at which it was last drawn. */
  public List<Commit> commits() {
    return commits;
  }

  private int check(int number) {
    if (number < 0 || number >= size) {
      throw new UsageException(
          "there is no shape " + number + " among the " + size + " of " + name);
    }
    return number;
  }
}
