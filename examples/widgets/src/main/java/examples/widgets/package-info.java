/** Every widget, in movable windows. */
@NullMarked
package examples.widgets;

import org.jspecify.annotations.NullMarked;
