/**
 * Save slots and the user's settings. The kernel captures and encodes state; this bundle owns the
 * files, the thread that reads and writes them, and the jobs. Depends on the API only.
 */
@NullMarked
package dev.keel.store;

import org.jspecify.annotations.NullMarked;
