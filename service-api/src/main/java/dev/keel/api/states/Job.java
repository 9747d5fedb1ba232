package dev.keel.api.states;

import java.io.Serializable;
import java.util.function.DoubleConsumer;

/**
 * The game's own work for {@link Loading#task}. It runs on a worker thread, so it should build its
 * result and change nothing else. It is interrupted when its state exits or the game is swapped.
 *
 * <p>It is never serialized. Being {@link Serializable} lets the next version find a lambda again.
 *
 * @param <T> the result's type
 */
@FunctionalInterface
public interface Job<T> extends Serializable {
  /**
   * Does the work.
   *
   * @param progress takes how much is done, from 0 to 1
   */
  T run(DoubleConsumer progress) throws Exception;
}
