/** Turns a project into what a player unpacks and starts. {@link Packager} is the way in. */
@NullMarked
package dev.keel.tools.ship;

import org.jspecify.annotations.NullMarked;
