/**
 * Declarations of console commands. Any bundle publishes a {@link dev.keel.api.console.Command},
 * and a console tracks them, so either side can be swapped. Depends on {@code dev.keel.api}.
 */
@NullMarked
package dev.keel.api.console;

import org.jspecify.annotations.NullMarked;
