package dev.keel.api.host;

import java.nio.file.Path;
import java.util.List;

/** The running engine. Any thread may call it. Only the kernel implements it. */
public interface Engine {
  /** Keel's version. */
  String version();

  /** The folder of the distribution, or of the packaged game. Never write there. */
  Path installation();

  /** The per-user folder for settings, saves and journals. It exists. */
  Path dataFolder();

  /** A folder for this run alone. It is deleted when the run ends, or by the next after a crash. */
  Path temporaryFolder();

  /**
   * The watched folders, the installation's first. A bundle in a later one overrides the same
   * bundle in an earlier one.
   */
  List<Path> pluginFolders();

  /**
   * The jar of every installed bundle, by name. A new version is listed before it starts. The list
   * is immutable, and the same object until something changes.
   */
  List<InstalledJar> jars();

  /** Ends the run after this frame, with status 0. */
  void quit();

  /** Ends the run after this frame as a crash: a message, a report in the journal and status 1. */
  void crash(Throwable cause);

  /**
   * For the window's provider: says which frame limit applies.
   *
   * @param automaticLimit the frames a second that a limit of {@code auto} stands for
   */
  void pace(boolean focused, double automaticLimit);
}
