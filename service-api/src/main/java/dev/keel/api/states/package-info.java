/**
 * Game states: title, play, pause. Start at {@link dev.keel.api.states.State}. It depends on the
 * API's assets, store, input and drawing.
 */
@NullMarked
package dev.keel.api.states;

import org.jspecify.annotations.NullMarked;
