/**
 * Handling of users' text that the kernel and bundles must agree on. Pure functions, for any
 * thread. Depends on the JDK only.
 */
@NullMarked
package dev.keel.api.support;

import org.jspecify.annotations.NullMarked;
