package dev.keel.kernel.keep;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The node of each object met so far, by identity.
 *
 * <p>An IdentityHashMap stores references all over one large array, which makes a generational
 * collector rescan all of it again and again. Here the table holds only numbers, and references are
 * appended in order.
 */
final class NodeIndex {
  private final List<Object> objects = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();

  /** An identity hash in the upper half and a position, counted from 1, in the lower; or 0. */
  private long[] table = new long[1024];

  @Nullable Node get(Object object) {
    int hash = System.identityHashCode(object);
    int mask = table.length - 1;
    for (int at = hash & mask; table[at] != 0; at = (at + 1) & mask) {
      int position = (int) table[at] - 1;
      if (hashIn(table[at]) == hash && objects.get(position) == object) {
        return nodes.get(position);
      }
    }
    return null;
  }

  /** Adds an object that is not there yet. */
  void put(Object object, Node node) {
    objects.add(object);
    nodes.add(node);
    if (objects.size() > table.length / 2) {
      long[] old = table;
      table = new long[old.length * 2];
      for (long entry : old) {
        if (entry != 0) {
          insert(entry);
        }
      }
    }
    insert((long) System.identityHashCode(object) << Integer.SIZE | objects.size());
  }

  private void insert(long entry) {
    int mask = table.length - 1;
    int at = hashIn(entry) & mask;
    while (table[at] != 0) {
      at = (at + 1) & mask;
    }
    table[at] = entry;
  }

  private static int hashIn(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }
}
