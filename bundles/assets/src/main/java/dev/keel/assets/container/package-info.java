/**
 * The containers of GPU textures, DDS and KTX2. Depends on the API, {@code texel}, and LWJGL's
 * bindings of Zstandard and libktx, which load when a file first needs them.
 */
@NullMarked
package dev.keel.assets.container;

import org.jspecify.annotations.NullMarked;
