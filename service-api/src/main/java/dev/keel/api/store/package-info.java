/**
 * Save slots and the user's settings, in the per-user folder. Depends on the API's root package,
 * {@code host} and {@code state}.
 */
@NullMarked
package dev.keel.api.store;

import org.jspecify.annotations.NullMarked;
