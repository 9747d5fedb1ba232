/**
 * Turns text into lines of glyphs, and caches them. Depends on {@code font}, {@code unicode} and
 * {@code hyphen}.
 */
@NullMarked
package dev.keel.text.layout;

import org.jspecify.annotations.NullMarked;
