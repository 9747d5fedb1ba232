/**
 * A plugin that stands in for the console's part in {@code --screenshot}. A package without the
 * console has it as a jar of its own, so it may use only the API.
 */
@NullMarked
package dev.keel.cli.screenshot;

import org.jspecify.annotations.NullMarked;
