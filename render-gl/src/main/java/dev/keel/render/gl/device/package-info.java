/**
 * The context itself: its state, texture units, memory and debug marks. It knows nothing of what is
 * drawn. Depends on the API and LWJGL.
 */
@NullMarked
package dev.keel.render.gl.device;

import org.jspecify.annotations.NullMarked;
