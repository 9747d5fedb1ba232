/**
 * Draws the frame in plain Java, with or without a window. Colours in this package are ints of the
 * form {@code 0xAARRGGBB}, premultiplied. Depends on the API only.
 */
@NullMarked
package dev.keel.render.soft;

import org.jspecify.annotations.NullMarked;
