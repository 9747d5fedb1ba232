/** Turns decoded images into what a renderer takes. Depends on the API only. */
@NullMarked
package dev.keel.assets.texture;

import org.jspecify.annotations.NullMarked;
