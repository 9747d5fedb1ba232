/**
 * Carries a plugin's {@code @Keep} fields from one version of its classes to another.
 *
 * <p>Depends on the API and ASM, and on nothing else in the kernel.
 */
@NullMarked
package dev.keel.kernel.keep;

import org.jspecify.annotations.NullMarked;
