/** A game's shaders and OpenGL calls, and the calls that {@code gl} makes, on a real driver. */
@NullMarked
package dev.keel.e2e.gl;

import org.jspecify.annotations.NullMarked;
