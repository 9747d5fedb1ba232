/** Runs a project from source: watches its files, builds it and hands each jar to the kernel. */
@NullMarked
package dev.keel.tools.dev;

import org.jspecify.annotations.NullMarked;
