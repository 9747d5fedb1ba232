/** Makes bundles of a project's libraries, in one way for running, testing and shipping it. */
@NullMarked
package dev.keel.tools.library;

import org.jspecify.annotations.NullMarked;
