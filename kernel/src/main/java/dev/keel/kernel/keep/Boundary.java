package dev.keel.kernel.keep;

import org.jspecify.annotations.Nullable;

/** What the walker must know about the engine around a plugin. */
public interface Boundary {
  /**
   * Whether the class is loaded once per process (JDK, API, lib/), so holding it pins no bundle.
   */
  boolean isPermanent(Class<?> type);

  /**
   * A permanent token for an engine object (a service reference, the plugin's context or clock), or
   * null for any other object. Called for each object that is not a JDK value, collection or array,
   * so it must be cheap.
   */
  @Nullable Object export(Object value);

  /** What a token stands for in the new version, or null if that no longer exists. */
  @Nullable Object resolve(Object token);
}
