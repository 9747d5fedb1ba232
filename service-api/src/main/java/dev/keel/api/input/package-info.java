/** Keyboard and mouse, by polling and as events. Depends on the JDK only. */
@NullMarked
package dev.keel.api.input;

import org.jspecify.annotations.NullMarked;
