/**
 * The assets bundle: who holds what, loading on worker threads, and live reloading. Depends on the
 * API only.
 */
@NullMarked
package dev.keel.assets;

import org.jspecify.annotations.NullMarked;
