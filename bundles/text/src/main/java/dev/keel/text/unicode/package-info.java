/** Graphemes, line breaks and directions. Common text takes a short way that does not load ICU. */
@NullMarked
package dev.keel.text.unicode;

import org.jspecify.annotations.NullMarked;
