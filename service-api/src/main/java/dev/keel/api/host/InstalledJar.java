package dev.keel.api.host;

import dev.keel.api.Owner;
import java.nio.file.Path;

/**
 * The jar that a bundle runs from.
 *
 * @param file the watched file, which may have changed or gone since
 * @param copy the engine's own copy, which never changes and is deleted soon after a swap
 * @param engine whether it is one of Keel's own bundles
 */
public record InstalledJar(Owner owner, Path file, Path copy, boolean engine) {}
