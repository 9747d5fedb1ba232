/**
 * The {@code keel} command. It turns options into settings, so that the kernel knows no service.
 */
@NullMarked
package dev.keel.cli;

import org.jspecify.annotations.NullMarked;
