/** Text in many scripts, with wrapping, outlines and markup. */
@NullMarked
package examples.text;

import org.jspecify.annotations.NullMarked;
