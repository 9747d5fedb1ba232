/** Gives every node its size and place. It depends on the tree, and on text for measuring. */
@NullMarked
package dev.keel.ui.layout;

import org.jspecify.annotations.NullMarked;
