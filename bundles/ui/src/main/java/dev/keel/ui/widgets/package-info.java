/**
 * What a plugin calls. Each widget puts its node in the tree, and applies the gestures that were
 * sent to that node to the value that it was given.
 */
@NullMarked
package dev.keel.ui.widgets;

import org.jspecify.annotations.NullMarked;
