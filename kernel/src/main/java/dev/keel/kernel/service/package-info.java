/**
 * The service registry: stable references, ranking, contributions, and their entries in Felix's
 * registry. It knows no particular service, and depends on the kernel's {@code osgi} only.
 */
@NullMarked
package dev.keel.kernel.service;

import org.jspecify.annotations.NullMarked;
