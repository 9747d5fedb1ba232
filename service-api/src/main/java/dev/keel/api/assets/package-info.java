/**
 * Loading, sharing and live reloading of assets. Depends on {@code api.draw} and {@code api.image}.
 */
@NullMarked
package dev.keel.api.assets;

import org.jspecify.annotations.NullMarked;
