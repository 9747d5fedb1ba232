/** Shapes, nine-slices, render targets and a virtual resolution. */
@NullMarked
package examples.shapes;

import org.jspecify.annotations.NullMarked;
