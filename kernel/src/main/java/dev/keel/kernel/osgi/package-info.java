/**
 * The embedded Apache Felix: installs jars side by side, links them and explains why one does not
 * link. Depends on the kernel's {@code jar} and {@code log} only.
 */
@NullMarked
package dev.keel.kernel.osgi;

import org.jspecify.annotations.NullMarked;
