/**
 * What the console shows in the window: the overlay, the journal window, the toolbar, notices and
 * the panel of problems. Depends on the API and the prompt. {@code Ui}, {@code Text} and {@code
 * Shapes} are optional, and are not called while there is nothing to show.
 */
@NullMarked
package dev.keel.console.overlay;

import org.jspecify.annotations.NullMarked;
