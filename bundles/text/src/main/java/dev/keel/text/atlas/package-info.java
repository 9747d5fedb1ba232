/**
 * Keeps glyph images in textures, and draws layouts from them. Depends on {@code raster} and {@code
 * font}.
 */
@NullMarked
package dev.keel.text.atlas;

import org.jspecify.annotations.NullMarked;
