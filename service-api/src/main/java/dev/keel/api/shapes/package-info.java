/**
 * Anti-aliased shapes and lines: the {@link dev.keel.api.shapes.Shapes} service, and the plain
 * descriptions that it draws. Sprite sheets are here too, as the same bundle loads them. Depends on
 * {@code dev.keel.api.draw}.
 */
@NullMarked
package dev.keel.api.shapes;

import org.jspecify.annotations.NullMarked;
