/**
 * Reads jars without loading them: whether they are whole, what they are, and what they need.
 * Depends on the kernel's {@code settings} only.
 */
@NullMarked
package dev.keel.kernel.jar;

import org.jspecify.annotations.NullMarked;
