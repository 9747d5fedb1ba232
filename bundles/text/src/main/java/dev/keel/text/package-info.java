/** Text: fonts, shaping, layout and the glyph atlas. */
@NullMarked
package dev.keel.text;

import org.jspecify.annotations.NullMarked;
