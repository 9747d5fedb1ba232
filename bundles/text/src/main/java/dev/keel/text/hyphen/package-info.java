/** Reads hyphenation patterns and applies them. Depends on the API only. */
@NullMarked
package dev.keel.text.hyphen;

import org.jspecify.annotations.NullMarked;
