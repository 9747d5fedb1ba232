package dev.keel.api.states.runner;

import com.typesafe.config.Config;
import dev.keel.api.Clock;
import dev.keel.api.OptionalService;
import dev.keel.api.Owner;
import dev.keel.api.Phase;
import dev.keel.api.PluginContext;
import dev.keel.api.Publication;
import dev.keel.api.Published;
import dev.keel.api.Registration;
import dev.keel.api.Step;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The game's context as one state sees it: what is registered here can be revoked as a whole. */
public final class Scope implements PluginContext {
  private final StackStorage stack;
  private final Entry entry;
  private volatile boolean closed;

  /** How to undo each registration, in the order in which they were made. */
  private transient @Nullable Map<Registration, Runnable> undoing;

  /** Grows whenever all is revoked, which outdates posted tasks. */
  private transient volatile int generation;

  Scope(StackStorage stack, Entry entry) {
    this.stack = stack;
    this.entry = entry;
  }

  /**
   * Revokes all that was registered, the last first, and runs the {@link #onLeave} tasks.
   *
   * @param forGood whether later registrations are to have no effect
   * @param onThrown takes what a task throws
   */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the frame thread writes.
  public void revokeAll(boolean forGood, Consumer<Throwable> onThrown) {
    Deque<Runnable> steps;
    synchronized (this) {
      closed |= forGood;
      generation++;
      steps = undoing == null ? new ArrayDeque<>() : new ArrayDeque<>(undoing.values());
      undoing = null;
    }
    while (!steps.isEmpty()) {
      try {
        steps.removeLast().run();
      } catch (RuntimeException | Error thrown) {
        onThrown.accept(thrown);
      }
    }
  }

  @Override
  public Registration on(Phase phase, int priority, Step step) {
    return scoped(game().on(phase, priority, step));
  }

  @Override
  public Registration onDraw(Consumer<Canvas> drawing) {
    return scoped(game().onDraw(drawing));
  }

  @Override
  public void post(Runnable task) {
    Objects.requireNonNull(task);
    int posted = generation;
    game()
        .post(
            () -> {
              if (!closed && posted == generation) {
                task.run();
              }
            });
  }

  @Override
  public <T> Publication publish(Class<T> type, T value, int rank) {
    Publication publication = game().publish(type, value, rank);
    Registration registration = scoped(publication);
    return new Publication() {
      @Override
      public void setRank(int rank) {
        publication.setRank(rank);
      }

      @Override
      public void revoke() {
        registration.revoke();
      }
    };
  }

  @Override
  public Registration onSettings(Consumer<Config> listener) {
    return scoped(game().onSettings(listener));
  }

  @Override
  public Registration onProven(Runnable task) {
    return scoped(game().onProven(task));
  }

  @Override
  public Registration onQuit(Runnable task) {
    return scoped(game().onQuit(task));
  }

  /** Runs the task when the state exits or this version leaves, whichever comes first. */
  @Override
  public Registration onLeave(Runnable task) {
    Registration registration = game().onLeave(task);
    return scoped(
        registration,
        () -> {
          registration.revoke();
          task.run();
        });
  }

  @Override
  public String name() {
    return game().name();
  }

  @Override
  public Owner owner() {
    return game().owner();
  }

  /** Whether this state entered in an earlier version. */
  @Override
  public boolean isResuming() {
    return entry.initialised && !entry.queued;
  }

  @Override
  public Clock clock() {
    return game().clock();
  }

  @Override
  public DrawList drawList() {
    return game().drawList();
  }

  @Override
  public <T> T require(Class<T> service) {
    return game().require(service);
  }

  @Override
  public <T> OptionalService<T> optional(Class<T> service) {
    return game().optional(service);
  }

  @Override
  public <T> Published<T> track(Class<T> type) {
    return game().track(type);
  }

  @Override
  public void blame(Throwable thrown) {
    game().blame(thrown);
  }

  @Override
  public Config settings() {
    return game().settings();
  }

  @Override
  public <T> T retain(String name, Class<T> type, Supplier<T> creator, Consumer<T> closer) {
    return game().retain(name, type, creator, closer);
  }

  @Override
  public void notice(String message) {
    game().notice(message);
  }

  private PluginContext game() {
    return stack.link().context;
  }

  private Registration scoped(Registration registration) {
    return scoped(registration, registration::revoke);
  }

  private Registration scoped(Registration registration, Runnable undo) {
    if (!remember(registration, undo)) {
      undo.run();
    }
    return () -> {
      forget(registration);
      registration.revoke();
    };
  }

  private synchronized boolean remember(Registration registration, Runnable undo) {
    if (closed) {
      return false;
    }
    if (undoing == null) {
      undoing = new LinkedHashMap<>();
    }
    undoing.put(registration, undo);
    return true;
  }

  private synchronized void forget(Registration registration) {
    if (undoing != null) {
      undoing.remove(registration);
    }
  }
}
