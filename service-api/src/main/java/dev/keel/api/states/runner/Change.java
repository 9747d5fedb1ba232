package dev.keel.api.states.runner;

import dev.keel.api.states.State;
import org.jspecify.annotations.Nullable;

/**
 * A change that waits for the frame's end.
 *
 * @param state null for {@link Kind#POP}, and where a new version lacks its class
 */
public record Change(Kind kind, @Nullable State state) {
  /** What is asked for. */
  public enum Kind {
    /** The state becomes the main one. */
    CHANGE,
    /** The state goes on top. */
    PUSH,
    /** The sub-state on top goes. */
    POP,
    /** The state goes, with all above it. */
    CLOSE
  }
}
