/** Reads what a project consists of. */
@NullMarked
package dev.keel.tools.project;

import org.jspecify.annotations.NullMarked;
