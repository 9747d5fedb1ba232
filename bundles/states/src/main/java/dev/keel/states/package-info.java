/**
 * Runs the state stacks of games. It holds the logic and no state: a stack is kept by its game.
 *
 * <p>It depends on the API and SLF4J.
 */
@NullMarked
package dev.keel.states;

import org.jspecify.annotations.NullMarked;
