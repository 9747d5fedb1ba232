package dev.keel.api.states;

import dev.keel.api.Event;
import org.jspecify.annotations.Nullable;

/**
 * A background load has ended. Only the state that began it hears this, as soon as it hears events.
 *
 * @param name as given to {@link State#loadInBackground}
 * @param problem why a part of it failed, or null if all went well
 */
public record Loaded(String name, @Nullable String problem) implements Event {}
