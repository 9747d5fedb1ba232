/** Shapes: fills, outlines and lines, as anti-aliased triangles. */
@NullMarked
package dev.keel.shapes;

import org.jspecify.annotations.NullMarked;
