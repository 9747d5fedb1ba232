/** Reads the pixels of every image format in software. Depends on the API and TinyBCDec. */
@NullMarked
package dev.keel.assets.texel;

import org.jspecify.annotations.NullMarked;
