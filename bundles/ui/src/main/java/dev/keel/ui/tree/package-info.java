/** All that the UI remembers, which a swap carries. It depends on no other part of the bundle. */
@NullMarked
package dev.keel.ui.tree;

import org.jspecify.annotations.NullMarked;
