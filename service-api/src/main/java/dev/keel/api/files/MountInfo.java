package dev.keel.api.files;

import java.nio.file.Path;

/**
 * A mounted folder, pack or jar at one moment. It is immutable, and no swap concerns it.
 *
 * @param uri where its content appears
 * @param owner the name of the bundle that mounted it, or whose jar it is
 * @param loaded whether it serves files; a pack that has a problem may, from its last good version
 * @param version what its {@code pack.conf} states, or empty
 * @param files how many a pack or jar has; 0 for a folder
 * @param problem what is wrong with it, or empty
 */
public record MountInfo(
    String uri,
    Path source,
    Kind kind,
    String owner,
    int priority,
    boolean loaded,
    String version,
    int files,
    String problem) {

  /** What the source is. */
  public enum Kind {
    FOLDER,
    WRITABLE_FOLDER,
    PACK,
    JAR
  }
}
