/** Draws the laid-out tree on a canvas. It depends on the tree and its layout. */
@NullMarked
package dev.keel.ui.paint;

import org.jspecify.annotations.NullMarked;
