/**
 * The SLF4J provider, which binds once and so cannot be a bundle, and the one-line notices on
 * standard output. Depends on no other part of the kernel.
 */
@NullMarked
package dev.keel.kernel.log;

import org.jspecify.annotations.NullMarked;
