/** Draws the frame with OpenGL 3.3 core. Depends on the API, SLF4J and LWJGL's OpenGL binding. */
@NullMarked
package dev.keel.render.gl;

import org.jspecify.annotations.NullMarked;
