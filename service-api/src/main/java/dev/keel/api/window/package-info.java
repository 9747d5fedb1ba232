/** The game's window, and the surface that renderers and input devices attach to. */
@NullMarked
package dev.keel.api.window;

import org.jspecify.annotations.NullMarked;
