/**
 * Handling of users' text and files that the kernel and bundles must agree on. Static functions
 * with no state, for any thread. Depends on the JDK and Config.
 */
@NullMarked
package dev.keel.api.support;

import org.jspecify.annotations.NullMarked;
