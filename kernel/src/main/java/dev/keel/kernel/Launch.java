package dev.keel.kernel;

import dev.keel.kernel.settings.Assignment;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to start an engine.
 *
 * @param shippedPlugins the installation's folder of bundles
 * @param extraPlugins more watched folders; a later one overrides an earlier one
 * @param dataFolder null for the platform's per-user folder, under the game's name
 * @param libraries jars on the class path whose packages bundles may import
 * @param options settings that command-line options imply
 * @param overrides settings from {@code -D}
 * @param commands console commands to run from the first frame
 */
public record Launch(
    Path shippedPlugins,
    List<Path> extraPlugins,
    @Nullable Path dataFolder,
    List<Path> libraries,
    List<Assignment> options,
    List<Assignment> overrides,
    List<String> commands) {}
