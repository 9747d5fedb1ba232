/**
 * What is drawn into: the window, render targets and screenshots. Depends on the API, LWJGL, {@code
 * device} and {@code texture}.
 */
@NullMarked
package dev.keel.render.gl.framebuffer;

import org.jspecify.annotations.NullMarked;
