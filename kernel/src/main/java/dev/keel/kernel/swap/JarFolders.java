package dev.keel.kernel.swap;

import dev.keel.kernel.log.Notices;
import dev.keel.kernel.osgi.ScratchFolder;
import dev.keel.kernel.settings.BundleSettings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The watched folders as they are read at start-up, before there is a framework to install in. */
public final class JarFolders {
  final Catalog catalog;
  private final Map<Path, Integer> tiers = new HashMap<>();

  public JarFolders(ScratchFolder scratch, Notices notices) {
    catalog = new Catalog(scratch, notices);
  }

  /** Reads a folder, whose bundles override those in folders of a lower tier. */
  public void add(Path folder, int tier) {
    tiers.merge(folder, tier, Math::max);
    catalog.scanner.addFolder(folder, tier);
    catalog.scanner.scan(Set.of(), true);
  }

  /** Gives a jar that is being copied just now its moment to arrive whole. */
  public void awaitUnfinished() throws InterruptedException {
    for (int tries = 0; tries < 30 && catalog.scanner.isGathering(); tries++) {
      Thread.sleep(25);
      catalog.scanner.scan(Set.of(), false);
    }
  }

  /** By rising tier. */
  public List<Path> folders() {
    return tiers.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The settings in the jars that will be used, by bundle name. */
  public Map<String, BundleSettings> settings() {
    Map<String, BundleSettings> all = new HashMap<>();
    catalog.choices().values().forEach(c -> all.put(c.image().name(), c.image().settings()));
    return all;
  }
}
