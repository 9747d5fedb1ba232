package dev.keel.states;

import dev.keel.api.states.State;
import dev.keel.api.states.runner.StackStorage;
import java.util.function.Predicate;

/** How far down a stack something gets. A sub-state has its say from the moment it is pushed. */
enum Reach {
  TICKS(State::ticksBelow),
  DRAWING(State::drawsBelow),
  EVENTS(State::passesEvents);

  @SuppressWarnings("ImmutableEnumChecker") // A method reference has no state.
  private final Predicate<State> passes;

  Reach(Predicate<State> passes) {
    this.passes = passes;
  }

  /** The index of the lowest state that is reached. */
  int lowest(StackStorage stack) {
    int index = Math.max(0, stack.entries.size() - 1);
    while (index > 0 && passes.test(stack.entries.get(index).state)) {
      index--;
    }
    return index;
  }
}
