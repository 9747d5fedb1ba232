/**
 * Anti-aliased shapes and lines: the {@link dev.keel.api.shapes.Shapes} service, and the plain
 * descriptions that it draws. Depends on {@code dev.keel.api.draw}.
 */
@NullMarked
package dev.keel.api.shapes;

import org.jspecify.annotations.NullMarked;
