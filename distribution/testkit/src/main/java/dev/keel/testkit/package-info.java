/**
 * Tests plugins in a real, headless engine; start at {@link dev.keel.testkit.TestEngine}. It needs
 * the API and JUnit Jupiter on the class path, and finds the rest in its installation.
 */
@NullMarked
package dev.keel.testkit;

import org.jspecify.annotations.NullMarked;
