package dev.keel.kernel.keep;

import dev.keel.api.state.Handle;
import java.util.Set;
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
   *
   * <p>A save holds the token's text. If that has a colon, the name of a service's type follows it.
   */
  @Nullable Object export(Object value);

  /** What a token stands for in the new version, or null if that no longer exists. */
  @Nullable Object resolve(Object token);

  /** For saves: the names of the classes in the plugin's own jar. */
  default Set<String> ownClasses() {
    return Set.of();
  }

  /** For saves: the lasting name of a handle, or null if it has none. */
  default @Nullable String nameOf(Handle handle) {
    return null;
  }

  /**
   * For saves: why a handle that was asked about may have a name that it was not given, or null.
   */
  default @Nullable String whyNamesAreMissing() {
    return null;
  }

  /** For saves: the handle of a name, or null if there is none. */
  default @Nullable Handle handleNamed(String name) {
    return null;
  }
}
