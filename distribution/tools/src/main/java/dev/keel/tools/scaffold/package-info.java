/**
 * Writes new projects. The templates are resources of this package: {@code common}, and over it a
 * folder for each {@link dev.keel.tools.scaffold.Template}.
 */
@NullMarked
package dev.keel.tools.scaffold;

import org.jspecify.annotations.NullMarked;
