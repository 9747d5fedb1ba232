/**
 * Fonts, styles and laid-out text. Depends on {@code api.draw} and {@code api.assets}; shaping,
 * layout and rasterising are the provider's.
 */
@NullMarked
package dev.keel.api.text;

import org.jspecify.annotations.NullMarked;
