/** Decoded images and their layout. Depends on {@code api.state}. */
@NullMarked
package dev.keel.api.image;

import org.jspecify.annotations.NullMarked;
