/** A game's own GLSL, with uniforms and includes. */
@NullMarked
package examples.shaders;

import org.jspecify.annotations.NullMarked;
