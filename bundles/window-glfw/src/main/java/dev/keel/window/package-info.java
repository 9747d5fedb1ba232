/**
 * The window and its OpenGL context, on GLFW. Depends on the API and LWJGL.
 *
 * <p>Games and settings write {@link dev.keel.window.Requests}; once a frame a {@link
 * dev.keel.window.Desktop} carries them out and reports what became of the window.
 */
@NullMarked
package dev.keel.window;

import org.jspecify.annotations.NullMarked;
