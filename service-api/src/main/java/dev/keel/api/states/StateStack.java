package dev.keel.api.states;

import dev.keel.api.Event;
import dev.keel.api.Phase;
import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.InputListener;
import dev.keel.api.states.runner.Change;
import dev.keel.api.states.runner.Entry;
import dev.keel.api.states.runner.GameLink;
import dev.keel.api.states.runner.StackStorage;
import dev.keel.api.states.runner.StateRunner;
import java.util.List;
import java.util.Objects;

/**
 * A game's main {@link State} and the sub-states over it.
 *
 * <pre>
 * &#64;Keep private final StateStack states = new StateStack(new Title());
 *
 * public void start(PluginContext context) { states.start(context); }
 * </pre>
 *
 * <p>Frame thread only. It lives in the game's kept state, so the player stays where they are
 * through a swap of the game or of the {@code states} bundle. Changes are queued, and applied in
 * order at the frame's end. A started stack is published under this class, for tools to track.
 */
public final class StateStack {
  /** The most states that a stack holds. */
  public static final int MAX_DEPTH = 256;

  final StackStorage storage;

  /** Creates a stack that begins with {@code first} as its main state. */
  public StateStack(State first) {
    storage = new StackStorage(Objects.requireNonNull(first, "first"));
  }

  /**
   * Runs the states in this version of the game. Call it last in {@link dev.keel.api.Plugin#start}:
   * after a swap it calls {@link State#wire}. The game waits while there is no {@code states}
   * bundle.
   *
   * @throws UsageException if the bundle has started a stack already
   */
  public void start(PluginContext context) {
    StateRunner runner = context.require(StateRunner.class);
    storage.link = new GameLink(context, runner);
    storage.forEachState(state -> state.stack = this);

    // These are the game's callbacks, so that time, order and blame are the game's too.
    context.on(Phase.INPUT, Integer.MIN_VALUE, delta -> runner.beginFrame(storage));
    context.onFixedUpdate(delta -> runner.step(storage, delta));
    context.onUpdate(delta -> runner.update(storage, delta));
    context.onDraw(canvas -> runner.draw(storage, canvas));
    context.on(Phase.FRAME_END, 0, delta -> runner.endFrame(storage));
    context.onQuit(() -> runner.quit(storage));
    context.publish(InputListener.class, this::hear, Integer.MIN_VALUE);
    context.publish(StateStack.class, this);
    runner.resume(storage);
  }

  /** Ends all states, from the top down, and makes {@code next} the main one. */
  public void change(State next) {
    storage.changes.add(new Change(Change.Kind.CHANGE, adopt(next)));
  }

  /**
   * Opens a sub-state on top. Nothing happens if that very object is on the stack by then.
   *
   * @throws UsageException if that could make more than {@link #MAX_DEPTH} states
   */
  public void push(State sub) {
    long pushes = storage.changes.stream().filter(it -> it.kind() == Change.Kind.PUSH).count();
    if (storage.entries.size() + pushes >= MAX_DEPTH) {
      throw new UsageException(
          "cannot push %s: a stack holds at most %s states; is one pushed in every frame?"
              .formatted(sub.label(), MAX_DEPTH));
    }
    storage.changes.add(new Change(Change.Kind.PUSH, adopt(sub)));
  }

  /** Closes the sub-state that is on top by then, if there is one. */
  public void pop() {
    storage.changes.add(new Change(Change.Kind.POP, null));
  }

  /**
   * Hands an event to the states in the next frame, after this frame's changes. So a dialog can
   * send its answer and pop itself. The event waits while a state that would hear it is loading.
   */
  public void send(Event event) {
    storage.sent.add(Objects.requireNonNull(event, "event"));
  }

  /** The state on top, whether it is running yet or not. */
  public State top() {
    List<Entry> entries = storage.entries;
    return entries.isEmpty() ? storage.first() : entries.get(entries.size() - 1).state;
  }

  /** Describes the states, the main one first. It builds a new list. */
  public List<StateInfo> describe() {
    return storage.entries.stream().map(Entry::describe).toList();
  }

  /**
   * Like {@link #describe()}, but returns {@code earlier}, and allocates nothing, if that still
   * holds.
   */
  public List<StateInfo> describe(List<StateInfo> earlier) {
    boolean holds = earlier.size() == storage.entries.size();
    for (int i = 0; holds && i < earlier.size(); i++) {
      holds = storage.entries.get(i).isDescribedBy(earlier.get(i));
    }
    return holds ? earlier : describe();
  }

  /** Lets each state that has failed to load try again. A swap or a mended asset does so too. */
  public void retry() {
    storage.entries.forEach(Entry::forgetFailure);
  }

  void close(State sub) {
    if (!storage.entries.isEmpty() && storage.entries.get(0) == storage.find(sub)) {
      throw new UsageException(
          sub.label() + " is the main state, which cannot be popped; use change");
    }
    storage.changes.add(new Change(Change.Kind.CLOSE, sub));
  }

  Entry entryOf(State state) {
    Entry entry = storage.find(state);
    if (entry == null) {
      throw new UsageException(state.label() + " has not entered yet, or has exited");
    }
    return entry;
  }

  private State adopt(State state) {
    StateStack other = state.stack;
    if (other != null && other != this && other.storage.find(state) != null) {
      throw new UsageException(state.label() + " is on another stack");
    }
    state.stack = this;
    return state;
  }

  private boolean hear(InputEvent event) {
    storage.events.add(event);
    return false;
  }
}
