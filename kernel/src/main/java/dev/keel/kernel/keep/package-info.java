/**
 * Carries a plugin's {@code @Keep} fields from one version of its classes to another.
 *
 * <p>The {@code Walker} turns live objects into a graph of {@code Node}s, which names classes but
 * holds none. To restore it, the {@code Planner} goes down from the plugin and fits each node to
 * the new classes as a {@code Draft}; the {@code Assembly} then makes the objects from the leaves
 * up. No step recurses over the user's data.
 *
 * <p>A save is the same graph as bytes. {@code SaveWriter} and {@code SaveReader} convert, and a
 * graph from a file is restored under a {@code Screening}.
 *
 * <p>Depends on the API and ASM, and on nothing else in the kernel.
 */
@NullMarked
package dev.keel.kernel.keep;

import org.jspecify.annotations.NullMarked;
