/** Turns glyphs into pixels. Depends on {@code font}, FreeType and HarfBuzz. */
@NullMarked
package dev.keel.text.raster;

import org.jspecify.annotations.NullMarked;
