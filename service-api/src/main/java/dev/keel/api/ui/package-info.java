/**
 * Immediate-mode widgets: the {@link dev.keel.api.ui.Ui} service, and the values that place and
 * style them. It depends on the API for drawing, text and input.
 */
@NullMarked
package dev.keel.api.ui;

import org.jspecify.annotations.NullMarked;
