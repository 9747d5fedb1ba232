/**
 * Keeps the running bundles in line with the watched folders. A worker thread prepares each swap,
 * and the frame thread commits, proves and, if need be, rolls it back.
 */
@NullMarked
package dev.keel.kernel.swap;

import org.jspecify.annotations.NullMarked;
