/**
 * Draws the runs of the 2D list. Depends on the API, LWJGL, {@code device}, {@code buffer}, {@code
 * texture}, {@code framebuffer}, {@code program} and {@code foreign}.
 */
@NullMarked
package dev.keel.render.gl.flat;

import org.jspecify.annotations.NullMarked;
