package dev.keel.files.watch;

import dev.keel.files.layer.Disk;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What to watch.
 *
 * @param sources each mounted folder or pack, which may be missing or turn into the other
 * @param packFolders folders whose zip files count
 */
public record Targets(Set<Path> sources, Set<Path> packFolders) {
  public static final Targets NONE = new Targets(Set.of(), Set.of());

  /** How they stand now, without looking into any mounted folder. */
  Survey survey() {
    Survey survey = new Survey(new HashMap<>(), new HashSet<>(), new HashSet<>(), new HashSet<>());
    for (Path folder : packFolders) {
      survey.anchor(folder);
      folder.forEach(survey.names::add);
      Disk.packsIn(folder).forEach(survey::add);
    }
    sources.forEach(survey::add);
    return survey;
  }

  /**
   * The targets at one moment.
   *
   * @param trees the real paths of the mounted folders
   * @param anchors the folders in which something happens when a source comes, goes or changes
   * @param names every part of the targets' paths
   */
  record Survey(Map<Path, String> stamps, Set<Path> trees, Set<Path> anchors, Set<Path> names) {
    /** Whether a report could be about a target. An anchor may be as busy as the home folder. */
    boolean concerns(Path folder, Path entry) {
      return anchors.contains(folder)
          && (entry.equals(folder)
              || names.contains(entry.getFileName())
              || Disk.hasExtension(entry, ".zip"));
    }

    private void add(Path source) {
      source.forEach(names::add);
      anchor(source.getParent());
      Path real = Disk.real(source);
      BasicFileAttributes attributes = real == null ? null : Disk.attributes(real);
      if (real == null || attributes == null) {
        return;
      }
      real.forEach(names::add);
      anchor(real.getParent());
      if (attributes.isDirectory()) {
        trees.add(real);
        stamps.put(source, real + " " + attributes.fileKey());
      } else {
        stamps.put(source, Disk.stamp(real, attributes));
      }
    }

    /** The folder, or the nearest one above it that exists. */
    private void anchor(@Nullable Path folder) {
      for (Path at = folder; at != null; at = at.getParent()) {
        Path real = Disk.real(at);
        if (real != null) {
          anchors.add(real);
          return;
        }
      }
    }
  }
}
