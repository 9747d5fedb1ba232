/** What makes, runs and ships a project. A packaged game does not contain it. */
@NullMarked
package dev.keel.tools;

import org.jspecify.annotations.NullMarked;
