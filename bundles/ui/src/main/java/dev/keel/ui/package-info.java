/** Immediate-mode widgets. */
@NullMarked
package dev.keel.ui;

import org.jspecify.annotations.NullMarked;
