/**
 * From GLSL to linked programs: the preprocessor, the drivers' messages, uniforms, and the last
 * good version of each shader. Depends on the API, LWJGL and {@code device}.
 */
@NullMarked
package dev.keel.render.gl.program;

import org.jspecify.annotations.NullMarked;
