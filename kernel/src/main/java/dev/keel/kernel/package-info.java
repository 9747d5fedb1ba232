/**
 * Starts an engine, runs its frames and shuts it down. The kernel depends on the API, Felix and
 * ASM; it uses no native library and knows no service but its own.
 */
@NullMarked
package dev.keel.kernel;

import org.jspecify.annotations.NullMarked;
