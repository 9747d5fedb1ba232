package dev.keel.api.host;

import dev.keel.api.Owner;
import java.nio.file.Path;
import java.util.List;

/**
 * The jar that a bundle runs from.
 *
 * @param file the watched file, which may have changed or gone since
 * @param copy the engine's own copy, which never changes and is deleted soon after a swap
 * @param engine whether it is one of Keel's own bundles
 * @param assetFolders under {@code keel dev}, the project's folders that stand for the jar's {@code
 *     assets} folder; a later one hides an earlier
 */
public record InstalledJar(
    Owner owner, Path file, Path copy, boolean engine, List<Path> assetFolders) {}
