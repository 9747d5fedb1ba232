package dev.keel.kernel.loop;

import dev.keel.api.Clock;
import dev.keel.api.host.CommandQueue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** The command lines that no console has taken yet. */
public final class PendingCommands implements CommandQueue {
  private final Clock clock;
  private final Deque<Line> lines = new ArrayDeque<>();
  private final List<Future<?>> awaited = new ArrayList<>();
  private long heldUntil;

  public PendingCommands(Clock clock) {
    this.clock = clock;
  }

  @Override
  public synchronized void submit(String text) {
    lines.addLast(new Line(text, "", 0));
  }

  @Override
  public synchronized void insert(List<Line> first) {
    for (int i = first.size() - 1; i >= 0; i--) {
      lines.addFirst(first.get(i));
    }
  }

  @Override
  public synchronized @Nullable Line poll() {
    awaited.removeIf(Future::isDone);
    if (lines.isEmpty() || !awaited.isEmpty() || clock.frame() < heldUntil) {
      return null;
    }
    notifyAll();
    return lines.removeFirst();
  }

  @Override
  public synchronized void holdFor(long frames) {
    long now = clock.frame();
    heldUntil = Math.max(heldUntil, now + Math.min(frames, Long.MAX_VALUE - now));
  }

  @Override
  public synchronized void holdUntil(Future<?> outcome) {
    awaited.add(Objects.requireNonNull(outcome));
  }

  /** Whether every line has been taken. */
  public synchronized boolean isEmpty() {
    return lines.isEmpty();
  }

  /** Like {@link #submit}, but first waits while more than {@code limit} lines are queued. */
  synchronized void submitWhenBelow(int limit, String text) throws InterruptedException {
    while (lines.size() > limit) {
      wait();
    }
    submit(text);
  }
}
