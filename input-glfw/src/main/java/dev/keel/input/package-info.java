/**
 * Keyboard and mouse, on GLFW. Depends on the API and LWJGL.
 *
 * <p>GLFW's callbacks fill an {@link dev.keel.input.EventQueue}. After the poll, the {@link
 * dev.keel.input.Dispatcher} offers each event to the listeners and records what they leave in the
 * {@link dev.keel.input.InputState}, which games poll.
 */
@NullMarked
package dev.keel.input;

import org.jspecify.annotations.NullMarked;
