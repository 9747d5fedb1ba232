/** Reads theme files. It depends on no other part of the bundle. */
@NullMarked
package dev.keel.ui.theme;

import org.jspecify.annotations.NullMarked;
