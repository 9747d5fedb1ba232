/** Decoded images, and the service that reads and writes them. Depends on {@code api.draw}. */
@NullMarked
package dev.keel.api.image;

import org.jspecify.annotations.NullMarked;
