/**
 * Reads and writes image files. Depends on the API, on stb for JPEG, and on {@code container} and
 * {@code texel} for the formats of GPUs. A decoder's messages give the cause, and its caller adds
 * the file's name.
 */
@NullMarked
package dev.keel.assets.image;

import org.jspecify.annotations.NullMarked;
