/**
 * Layered, validated, live settings on Typesafe Config. Depends on the kernel's {@code log} and
 * {@code watch} only.
 */
@NullMarked
package dev.keel.kernel.settings;

import org.jspecify.annotations.NullMarked;
