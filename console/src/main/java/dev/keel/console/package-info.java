/**
 * The console: reads lines from the kernel's queue, runs the commands that bundles publish, and
 * publishes the engine's own. Depends on the API and on LWJGL's stb.
 */
@NullMarked
package dev.keel.console;

import org.jspecify.annotations.NullMarked;
