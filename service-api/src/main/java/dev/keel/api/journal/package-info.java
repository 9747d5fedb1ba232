/** Reading what has been logged. To log, use SLF4J. Depends on {@code dev.keel.api.host}. */
@NullMarked
package dev.keel.api.journal;

import org.jspecify.annotations.NullMarked;
