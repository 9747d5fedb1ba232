package dev.keel.ui.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One bundle's nodes by id. Nodes are reused, so that scrolling a list makes no garbage. */
public final class NodeTable {
  /** The most nodes that are remembered while they are not shown. */
  public static final int MAX_DORMANT = 8192;

  private static final int MAX_SPARE = 512;

  private final List<Node> all = new ArrayList<>();
  private final List<Node> spare = new ArrayList<>();

  /** Open addressing with linear probing, at most half full. */
  private @Nullable Node[] slots = new Node[64];

  public int size() {
    return all.size();
  }

  public @Nullable Node find(long id) {
    return slots[slotOf(id)];
  }

  /** Adds a node for an id that has none. */
  public Node add(long id, Kind kind, long build) {
    Node node = spare.isEmpty() ? new Node() : spare.remove(spare.size() - 1);
    node.id = id;
    node.kind = kind;
    node.born = build;
    node.seen = -1;
    all.add(node);
    if (all.size() * 2 > slots.length) {
      slots = new Node[slots.length * 2];
      all.forEach(each -> slots[slotOf(each.id)] = each);
    } else {
      slots[slotOf(id)] = node;
    }
    return node;
  }

  /** Ends a frame: lets go of painters, and of nodes not seen since {@code oldest}. */
  public void sweep(long oldest) {
    int dormant = 0;
    for (int i = all.size() - 1; i >= 0; i--) {
      Node node = all.get(i);
      node.painter = null;
      if (node.seen >= oldest || node.born >= oldest) {
        continue;
      }
      if (node.isWorthKeeping()) {
        node.rest();
        dormant++;
      } else {
        removeAt(i);
      }
    }
    if (dormant > MAX_DORMANT) {
      all.sort(Comparator.comparingLong(node -> -Math.max(node.seen, node.born)));
      for (; dormant > MAX_DORMANT * 3 / 4; dormant--) {
        removeAt(all.size() - 1);
      }
    }
  }

  private void removeAt(int index) {
    Node node = all.get(index);
    all.set(index, all.get(all.size() - 1));
    all.remove(all.size() - 1);

    int mask = slots.length - 1;
    int slot = slotOf(node.id);
    slots[slot] = null;
    // Those that probed past it have to stay reachable.
    for (slot = (slot + 1) & mask; ; slot = (slot + 1) & mask) {
      Node follower = slots[slot];
      if (follower == null) {
        break;
      }
      slots[slot] = null;
      slots[slotOf(follower.id)] = follower;
    }

    node.forget();
    if (spare.size() < MAX_SPARE) {
      spare.add(node);
    }
  }

  /** The slot that holds the id, or else the empty one where it belongs. */
  private int slotOf(long id) {
    int mask = slots.length - 1;
    int slot = Long.hashCode(id) & mask;
    for (Node node = slots[slot]; node != null && node.id != id; node = slots[slot]) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
