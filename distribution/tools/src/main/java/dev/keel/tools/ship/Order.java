package dev.keel.tools.ship;

import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of the {@link Packager}.
 *
 * @param output null for the project's {@code target/package}
 * @param target null for the platform of {@code jdk}, or else this one
 * @param jdk to link the runtime from; null for the running one, if it fits the target
 * @param runtime false to rely on the player's Java
 * @param development whether development bundles go in
 * @param with bundles, native libraries and Java modules to add, or {@code all} for every bundle
 * @param without bundles and Java modules to leave out
 */
public record Order(
    @Nullable Path output,
    @Nullable Target target,
    @Nullable Path jdk,
    boolean runtime,
    boolean development,
    Set<String> with,
    Set<String> without,
    boolean installer) {}
