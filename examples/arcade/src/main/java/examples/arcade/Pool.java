package examples.arcade;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** A list that reuses its items, so that play makes no garbage. Removing changes the order. */
final class Pool<T> {
  private final List<T> items = new ArrayList<>();
  private int size;

  int size() {
    return size;
  }

  T get(int index) {
    return items.get(index);
  }

  /** Returns a used item to overwrite, or a new one if there is none. */
  T add(Supplier<T> creator) {
    if (size == items.size()) {
      items.add(creator.get());
    }
    return items.get(size++);
  }

  /** Puts the last item in this place, so loop backwards to remove while iterating. */
  void remove(int index) {
    Collections.swap(items, index, --size);
  }

  void clear() {
    size = 0;
  }
}
