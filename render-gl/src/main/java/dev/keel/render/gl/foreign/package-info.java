/**
 * A game's own OpenGL calls, and the objects that it has made with them. Depends on the API, LWJGL,
 * {@code device}, {@code buffer}, {@code texture} and {@code framebuffer}.
 */
@NullMarked
package dev.keel.render.gl.foreign;

import org.jspecify.annotations.NullMarked;
