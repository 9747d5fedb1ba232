/**
 * Draws the frame with OpenGL 3.3 core. This package has the life cycle, the order of a frame and
 * the commands. Below it {@code device}, {@code buffer}, {@code texture}, {@code framebuffer} and
 * {@code program} serve any kind of drawing; {@code flat} draws the 2D list with them, and {@code
 * foreign} hosts a game's own calls. Depends on the API, SLF4J and LWJGL's OpenGL binding.
 *
 * <p>What runs in every swap prefers loops and classes to lambdas. The kernel loads classes ahead,
 * but the frame would have to link each lambda.
 */
@NullMarked
package dev.keel.render.gl;

import org.jspecify.annotations.NullMarked;
