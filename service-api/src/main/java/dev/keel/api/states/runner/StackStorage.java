package dev.keel.api.states.runner;

import dev.keel.api.Event;
import dev.keel.api.UsageException;
import dev.keel.api.states.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a stack of states consists of. */
public final class StackStorage {
  /** The main state, then the sub-states. */
  public final List<Entry> entries = new ArrayList<>();

  /** What is to be done at the frame's end. */
  public final Queue<Change> changes = new ArrayDeque<>();

  /** What the states are to hear. */
  public final Queue<Event> events = new ArrayDeque<>();

  /** What joins the {@link #events} at the frame's end. */
  public final Queue<Event> sent = new ArrayDeque<>();

  /** How long the loading screen has been up. */
  public float loadingSeconds;

  public transient @Nullable GameLink link;

  // After a swap, that of the stack which the new version constructed, if it constructed one.
  private final transient @Nullable State first;

  public StackStorage(State first) {
    this.first = first;
  }

  /** The state that this version of the game begins with. */
  public State first() {
    if (first == null) {
      throw new UsageException(
          "the main state is not in this version; mark its successor @Formerly, or create the"
              + " StateStack in a field's initialiser so that it can begin again");
    }
    return first;
  }

  /** The link to the running version of the game. */
  public GameLink link() {
    if (link == null) {
      throw new UsageException("the state stack has not been started in this version of the game");
    }
    return link;
  }

  /** The entry of this very object, or null. */
  public @Nullable Entry find(State state) {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).state == state) {
        return entries.get(i);
      }
    }
    return null;
  }

  /** Visits each state that is on the stack or on its way there. */
  public void forEachState(Consumer<State> visit) {
    Stream.of(
            Stream.ofNullable(first),
            entries.stream().map(entry -> entry.state),
            changes.stream().map(Change::state))
        .flatMap(states -> states)
        .filter(Objects::nonNull)
        .forEach(visit);
  }
}
