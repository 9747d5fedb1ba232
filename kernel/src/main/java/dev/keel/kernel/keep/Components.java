package dev.keel.kernel.keep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Splits a graph of drafts into its cycles (strongly connected components), each after all that it
 * depends on. This is the path-based algorithm, on explicit stacks.
 */
final class Components {
  private static final int EMITTED = -1;

  private Components() {}

  /** Passes each component, its deepest members first. The list is valid only during the call. */
  static void forEach(Draft root, Consumer<List<Draft>> action) {
    Deque<Draft> path = new ArrayDeque<>();
    Deque<Draft> unassigned = new ArrayDeque<>();
    Deque<Draft> heads = new ArrayDeque<>();
    List<Draft> component = new ArrayList<>();
    int visited = 0;
    Draft next = root;
    while (next != null || !path.isEmpty()) {
      if (next != null && next.rank == 0) {
        next.rank = ++visited;
        path.push(next);
        unassigned.push(next);
        heads.push(next);
      } else if (next != null && next.rank != EMITTED) {
        while (heads.element().rank > next.rank) {
          heads.pop();
        }
      }
      Draft at = path.element();
      next = nextDependency(at);
      if (next == null) {
        path.pop();
        if (heads.element() == at) {
          heads.pop();
          component.clear();
          while (at.rank != EMITTED) {
            Draft member = unassigned.pop();
            member.rank = EMITTED;
            component.add(member);
          }
          action.accept(component);
        }
      }
    }
  }

  private static @Nullable Draft nextDependency(Draft draft) {
    int count = draft.openCount();
    while (draft.cursor < count) {
      if (draft.parts[draft.openSlot(draft.cursor++)] instanceof Draft part) {
        return part;
      }
    }
    return draft.cursor++ == count && draft.tiedToParent ? draft.parent : null;
  }
}
