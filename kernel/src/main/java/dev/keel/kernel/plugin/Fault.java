package dev.keel.kernel.plugin;

import dev.keel.kernel.log.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a bundle threw.
 *
 * @param summary for the user: what was running, the exception, and where
 */
public record Fault(String summary, Throwable thrown) {
  /** The class whose absence caused it, if that is what did. */
  public @Nullable String missingClass() {
    for (Throwable cause : Text.causes(thrown)) {
      if (cause instanceof NoClassDefFoundError
          && cause.getMessage() != null
          && !cause.getMessage().contains(" ")) {
        return cause.getMessage().replace('/', '.');
      }
    }
    return null;
  }
}
