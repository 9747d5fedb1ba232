/**
 * Routes the keyboard and mouse through what was painted. It depends on the tree and its layout.
 */
@NullMarked
package dev.keel.ui.input;

import org.jspecify.annotations.NullMarked;
