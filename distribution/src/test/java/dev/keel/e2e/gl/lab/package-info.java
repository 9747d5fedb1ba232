/** The game that the tests of {@code gl} run. */
@NullMarked
package dev.keel.e2e.gl.lab;

import org.jspecify.annotations.NullMarked;
