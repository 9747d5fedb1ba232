/** The assets bundle. Depends on the API only. */
@NullMarked
package dev.keel.assets;

import org.jspecify.annotations.NullMarked;
