/**
 * Writes new projects. The templates are resources of this package: a folder for each {@link
 * dev.keel.tools.scaffold.Template}, and {@code common}. A file that is in both is the one followed
 * by the other.
 */
@NullMarked
package dev.keel.tools.scaffold;

import org.jspecify.annotations.NullMarked;
