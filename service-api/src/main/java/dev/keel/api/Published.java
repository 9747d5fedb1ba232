package dev.keel.api;

import java.util.List;

/**
 * A live view of all that is published under one type. Any thread may read it.
 *
 * @param <T> the type tracked
 */
public interface Published<T> {
  /**
   * The contributions, by falling rank, then owner, then the order in which the owner published
   * them: an order that no swap changes.
   *
   * <p>The list is immutable, and the same object until something changes between two frames. Do
   * not hold it or its values from one frame to the next: that keeps a swapped version in memory.
   */
  List<Contribution<T>> all();
}
