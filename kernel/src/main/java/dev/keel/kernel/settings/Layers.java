package dev.keel.kernel.settings;

import com.typesafe.config.Config;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * All that settings are made from, each part overriding those before it.
 *
 * @param bundles by bundle name
 * @param gameFiles the {@code application.conf} files that lie in watched folders
 * @param options what command-line options imply; a key that no bundle declares is harmless here
 * @param overrides from {@code -D} and the console, later ones last
 */
record Layers(
    Map<String, BundleSettings> bundles,
    List<Config> gameFiles,
    Config userFile,
    List<Assignment> options,
    List<Assignment> overrides) {

  Layers withBundles(Map<String, BundleSettings> bundles) {
    return new Layers(bundles, gameFiles, userFile, options, overrides);
  }

  Layers withFiles(List<Config> gameFiles, Config userFile) {
    return new Layers(bundles, gameFiles, userFile, options, overrides);
  }

  /** Without what the command line and the console say about a key or section. */
  Layers withoutOverridesOf(String key) {
    Predicate<Assignment> stays = assignment -> !StagedChoices.isWithin(assignment.key(), key);
    return new Layers(
        bundles,
        gameFiles,
        userFile,
        options.stream().filter(stays).toList(),
        overrides.stream().filter(stays).toList());
  }

  Layers withOverride(Assignment assignment) {
    List<Assignment> all = new ArrayList<>(overrides);
    all.removeIf(earlier -> earlier.key().equals(assignment.key()));
    all.add(assignment);
    return new Layers(bundles, gameFiles, userFile, options, all);
  }
}
