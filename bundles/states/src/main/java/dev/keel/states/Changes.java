package dev.keel.states;

import dev.keel.api.states.State;
import dev.keel.api.states.runner.Change;
import dev.keel.api.states.runner.Entry;
import dev.keel.api.states.runner.StackStorage;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Changes the shape of a stack. An {@code exit} may throw at any point: its state is gone all the
 * same, and the rest of the change is still queued for when the game resumes.
 */
final class Changes {
  private Changes() {}

  /**
   * Applies what is queued. What an {@code exit} queues meanwhile waits for the next frame. The
   * changes are off the stack while they apply, or a game that an {@code exit} saves would leave
   * that state again as soon as it was loaded.
   */
  static void apply(StackStorage stack) {
    if (stack.changes.isEmpty()) {
      return;
    }
    Queue<Change> due = new ArrayDeque<>(stack.changes);
    stack.changes.clear();
    try {
      while (!due.isEmpty()) {
        applyFirst(stack, due);
      }
    } finally {
      due.addAll(stack.changes);
      stack.changes.clear();
      stack.changes.addAll(due);
    }
  }

  /**
   * Drops the states whose classes a new version lacks, and sees to it that there is a main one.
   */
  static void repair(StackStorage stack) {
    stack.entries.removeIf(entry -> entry.state == null);
    boolean hasMain = !stack.entries.isEmpty() && stack.entries.get(0).isMain;
    Change next = stack.changes.peek();
    boolean isChanging = next != null && next.kind() == Change.Kind.CHANGE && next.state() != null;
    if (!hasMain && !(isChanging && stack.entries.isEmpty())) {
      // Sub-states that have lost their main state are not wired again, so they cannot exit.
      stack.entries.clear();
      stack.entries.add(new Entry(stack, stack.first(), true));
    }
  }

  static void exitTop(StackStorage stack) {
    int top = stack.entries.size() - 1;
    Entry entry = stack.entries.get(top);
    try {
      if (entry.initialised) {
        if (!entry.wired) {
          entry.state.wire(entry.scope); // It was still waiting for its assets after a swap.
        }
        entry.state.exit();
      }
    } finally {
      Tasks.cancel(entry);
      entry.scope.revokeAll(true, thrown -> Traces.blame(stack, thrown));
      stack.entries.remove(top);
      stack.link().needsSweep = true;
    }
  }

  private static void applyFirst(StackStorage stack, Queue<Change> due) {
    Change change = due.element();
    State state = change.state();
    if (change.kind() == Change.Kind.POP) {
      due.remove();
      exitFrom(stack, Math.max(1, stack.entries.size() - 1));
    } else {
      if (state != null) {
        apply(stack, change.kind(), state);
      }
      due.remove();
    }
  }

  private static void apply(StackStorage stack, Change.Kind kind, State state) {
    Entry present = stack.find(state);
    if (kind == Change.Kind.CHANGE) {
      exitFrom(stack, 0);
      stack.entries.add(new Entry(stack, state, true));
      stack.loadingSeconds = 0;
    } else if (kind == Change.Kind.PUSH && present == null) {
      stack.entries.add(new Entry(stack, state, false));
    } else if (kind == Change.Kind.CLOSE && present != null && !present.isMain) {
      exitFrom(stack, stack.entries.indexOf(present));
    }
  }

  private static void exitFrom(StackStorage stack, int index) {
    while (stack.entries.size() > index) {
      exitTop(stack);
    }
  }
}
