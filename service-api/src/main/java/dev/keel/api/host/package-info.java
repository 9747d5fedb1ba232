/**
 * The services of the kernel itself, which are always present and never swapped. Tools such as the
 * console are built on them.
 */
@NullMarked
package dev.keel.api.host;

import org.jspecify.annotations.NullMarked;
