/** Vertex and index buffers, lasting and streamed. Depends on the API, LWJGL and {@code device}. */
@NullMarked
package dev.keel.render.gl.buffer;

import org.jspecify.annotations.NullMarked;
