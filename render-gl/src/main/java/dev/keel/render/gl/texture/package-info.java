/**
 * The device's copies of textures, and the thread that uploads them. Depends on the API, LWJGL and
 * {@code device}.
 */
@NullMarked
package dev.keel.render.gl.texture;

import org.jspecify.annotations.NullMarked;
