/** The store bundle. Depends on the API only. */
@NullMarked
package dev.keel.store;

import org.jspecify.annotations.NullMarked;
