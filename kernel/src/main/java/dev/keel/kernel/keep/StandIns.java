package dev.keel.kernel.keep;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds, for each handle that a save could not name, the one that the running game has at the same
 * path. Paths through fields and map keys are tried first, as a position in a list is less telling.
 */
final class StandIns {
  private record Pair(Node saved, Node running) {}

  private final Map<Integer, Object> found = new HashMap<>();
  private final BitSet seen = new BitSet();
  private final Deque<Pair> byName = new ArrayDeque<>();
  private final Deque<Pair> byPosition = new ArrayDeque<>();

  private StandIns() {}

  /** The handles, by the id of the saved node. */
  static Map<Integer, Object> between(Node.Instance saved, Node.Instance running) {
    StandIns search = new StandIns();
    search.fields(saved, running);
    while (!search.byName.isEmpty() || !search.byPosition.isEmpty()) {
      search.visit((search.byName.isEmpty() ? search.byPosition : search.byName).remove());
    }
    return search.found;
  }

  private void visit(Pair pair) {
    Node saved = pair.saved();
    Node running = pair.running();
    if (seen.get(saved.id())) {
      return;
    }
    seen.set(saved.id());
    if (saved instanceof Node.Unnamed && running instanceof Node.Shared handle) {
      found.put(saved.id(), handle.value());
    } else if (saved instanceof Node.Instance was && running instanceof Node.Instance now) {
      fields(was, now);
      offer(was.inherited(), now.inherited(), byName);
    } else if (saved instanceof Node.Elements was && running instanceof Node.Elements now) {
      positions(was.parts(), now.parts());
    } else if (saved instanceof Node.Wrapper was && running instanceof Node.Wrapper now) {
      positions(was.parts(), now.parts());
    } else if (saved instanceof Node.Items was && running instanceof Node.Items now) {
      if (was.kind().width == 1) {
        positions(was.parts(), now.parts());
      } else if (now.kind().width == 2) {
        keys(was.parts(), now.parts());
      }
    }
  }

  private void fields(Node.Instance saved, Node.Instance running) {
    List<Shape.Member> was = saved.shape().members();
    List<Shape.Member> now = running.shape().members();
    for (int i = 0; i < was.size(); i++) {
      for (int j = 0; j < now.size() && saved.parts()[i] instanceof Node; j++) {
        if (was.get(i).name().equals(now.get(j).name())) {
          offer(saved.parts()[i], running.parts()[j], byName);
        }
      }
    }
  }

  private void keys(@Nullable Object[] saved, @Nullable Object[] running) {
    Map<Object, @Nullable Object> values = new HashMap<>();
    for (int i = 0; i + 1 < running.length; i += 2) {
      values.put(keyOf(running[i]), running[i + 1]);
    }
    values.remove(StandIns.class);
    for (int i = 0; i + 1 < saved.length; i += 2) {
      offer(saved[i + 1], values.get(keyOf(saved[i])), byName);
    }
  }

  /** Only keys that mean the same in every run count. All others give one key, which is unused. */
  private static Object keyOf(@Nullable Object key) {
    if (key instanceof Node.Constant constant) {
      return List.of(constant.name());
    }
    return key instanceof String || (key != null && Widening.isBox(key.getClass()))
        ? key
        : StandIns.class;
  }

  private void positions(@Nullable Object[] saved, @Nullable Object[] running) {
    for (int i = 0; i < saved.length && saved.length == running.length; i++) {
      offer(saved[i], running[i], byPosition);
    }
  }

  private static void offer(@Nullable Object saved, @Nullable Object running, Deque<Pair> queue) {
    if (saved instanceof Node was
        && running instanceof Node now
        && (was.getClass() == now.getClass()
            || (was instanceof Node.Unnamed && now instanceof Node.Shared))) {
      queue.add(new Pair(was, now));
    }
  }
}
