package dev.keel.api.host;

import java.util.List;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * The command lines that wait for a console: those of {@code --exec}, then those of standard input.
 * The kernel holds them so that a swap of the console loses none. Any thread may call it.
 */
public interface CommandQueue {
  /**
   * One line.
   *
   * @param origin file and line for messages, or empty if it was typed
   * @param depth the number of command files that it is nested in
   */
  record Line(String text, String origin, int depth) {}

  /** Queues a line after all others. */
  void submit(String text);

  /** Queues lines before all others, in their order. */
  void insert(List<Line> lines);

  /** Takes the next line, or returns null if there is none or the queue is held. */
  @Nullable Line poll();

  /** Holds the queue until {@code frames} more frames have ended. */
  void holdFor(long frames);

  /** Holds the queue until {@code outcome} is done. It must not be of a plugin's own class. */
  void holdUntil(Future<?> outcome);
}
