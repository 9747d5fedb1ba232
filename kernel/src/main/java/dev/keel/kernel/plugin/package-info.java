/**
 * Runs plugins: their contexts and callbacks, what happens when they throw, and their state while
 * they do not run. Knows nothing of files or transactions, and depends on no {@code swap} class.
 */
@NullMarked
package dev.keel.kernel.plugin;

import org.jspecify.annotations.NullMarked;
