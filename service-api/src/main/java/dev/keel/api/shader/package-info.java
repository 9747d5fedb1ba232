/**
 * A game's own GLSL and OpenGL calls, as a canvas records them. Depends on {@code
 * dev.keel.api.draw}, {@code dev.keel.api.assets} and JOML.
 */
@NullMarked
package dev.keel.api.shader;

import org.jspecify.annotations.NullMarked;
