package dev.keel.api.states;

import dev.keel.api.Event;
import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.draw.Canvas;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.Key;
import dev.keel.api.state.SelectivelyKept;
import dev.keel.api.states.runner.Batch;
import dev.keel.api.states.runner.Entry;
import org.jspecify.annotations.Nullable;

/**
 * One screen or mode of a game: the main state of a {@link StateStack}, or a sub-state over it.
 *
 * <p>It enters with {@link #preload}, {@link #init} and {@link #wire}. Each frame then calls {@link
 * #fixedTick} for every fixed step, {@link #tick} with half the delta, {@link #on} for every event,
 * {@link #tick} with the other half, and {@link #render}. It ends with {@link #exit}.
 *
 * <p>Frame thread only. A swap of the game carries a state's {@link dev.keel.api.Keep} fields and
 * no others, and runs {@link #wire} again. What a hook throws suspends the game, except in {@code
 * preload} and {@code init}: that ends a shipped game, and in development waits for a fix.
 */
public abstract class State implements SelectivelyKept {
  transient @Nullable StateStack stack;

  /** Creates it. Nothing runs until it is on a stack. */
  protected State() {}

  // Life cycle

  /**
   * Queues what has to be there before {@link #init}. It runs again if the game is swapped before
   * that, so it should do nothing else. Store the handles in {@code @Keep} fields.
   */
  public void preload(Loading load) throws Exception {}

  /** Sets up the data, once all has loaded. It does not run again after a swap. */
  public void init() throws Exception {}

  /**
   * Connects this version of the code: gets services, publishes commands, makes lambdas. It runs
   * after {@link #init}, and again after each swap of the game.
   *
   * @param context the game's, except that what is registered with it ends when this state exits,
   *     and that it is resuming only if this state entered in an earlier version
   */
  public void wire(PluginContext context) {}

  /** Advances at the constant rate of {@code loop.stepRate}, zero or more times a frame. */
  public void fixedTick(float delta) {}

  /** Advances by half a frame, so that an event takes effect in the middle of its frame. */
  public void tick(float delta) {}

  /**
   * Hears an {@link InputEvent}, a {@link WindowEvent}, a {@link Loaded}, or what the game has
   * {@linkplain StateStack#send sent}. It hears the release of a key or button exactly if it heard
   * the press, whatever has covered it since.
   *
   * @return true to hide it from the states below; that has no effect on releases and window events
   */
  public boolean on(Event event) {
    return false;
  }

  /**
   * Records its part of the frame. The canvas is in its default state, but on the highest layer
   * that the states below have used.
   */
  public void render(Canvas canvas) {}

  /** Ends it, if {@link #init} completed. The engine's end calls it too; a swap does not. */
  public void exit() {}

  // What it chooses

  /** Its name in messages and tools. Unless overridden, that of its class. */
  public String label() {
    Class<?> type = getClass();
    return type.isAnonymousClass() ? type.getName() : type.getSimpleName();
  }

  /** Whether the states below this one tick. Unless overridden, they stand still. */
  public boolean ticksBelow() {
    return false;
  }

  /** Whether the states below this one are drawn. Unless overridden, they are. */
  public boolean drawsBelow() {
    return true;
  }

  /** Whether the states below this one hear events. Unless overridden, they do not. */
  public boolean passesEvents() {
    return false;
  }

  // What it can do

  /** Ends all states at the frame's end, and makes {@code next} the main one. */
  protected final void change(State next) {
    states().change(next);
  }

  /** Opens a sub-state on top, at the frame's end. */
  protected final void push(State sub) {
    states().push(sub);
  }

  /**
   * Closes this sub-state and all above it, at the frame's end.
   *
   * @throws UsageException if this is the main state
   */
  protected final void pop() {
    states().close(this);
  }

  /**
   * Begins a load that goes on while this state runs, and ends in a {@link Loaded} of this name.
   * Queue its parts at once. Its assets are this state's until it exits.
   */
  protected final Loading loadInBackground(String name) {
    Entry entry = states().entryOf(this);
    Batch batch = new Batch(name);
    entry.background.add(batch);
    return new Loading(states().storage, entry, batch);
  }

  /** The context that {@link #wire} gets. It is there from {@link #preload} to {@link #exit}. */
  protected final PluginContext context() {
    return states().entryOf(this).scope;
  }

  /** The stack that it is on, or was on last. */
  protected final StateStack states() {
    if (stack == null) {
      throw new UsageException(
          label() + " is on no stack yet; move this from its constructor to preload or init");
    }
    return stack;
  }

  /** Whether the event is this key going down. Auto-repeat does not count. */
  protected static boolean isPress(Event event, Key key) {
    return event instanceof InputEvent.KeyDown down && down.key() == key && !down.repeat();
  }
}
