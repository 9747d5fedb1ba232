package dev.keel.api.host;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Future;

/**
 * Inspects and changes the set of bundles. Frame thread only. Only the kernel implements it.
 *
 * <p>A change is queued, and happens between frames. The kernel prints how it went; the future
 * tells whether it took effect, once it can no longer be rolled back. Never block on one in a
 * frame: hand it to {@link CommandQueue#holdUntil}. Changes last for this run.
 *
 * <p>A name is a bundle's name, its identity or its jar's file name, in any letter case. An unknown
 * or ambiguous one gives a {@link dev.keel.api.UsageException}.
 */
public interface Bundles {
  /** Every bundle, and every jar that is not in use, by name. */
  List<BundleInfo> list();

  /** Every type that is published or required, by name. */
  List<ServiceInfo> services();

  /** Explains, in a few lines, why a bundle is in its state and what it is linked to. */
  List<String> why(String name);

  /** Collects garbage, which takes a moment, and lists the retired versions still in memory. */
  List<Leak> leaks();

  /** Adds a jar from anywhere, overriding a bundle of the same identity, and watches it. */
  Future<Boolean> install(Path jar);

  /** Removes a bundle with its state, until a jar of it changes or is installed. */
  Future<Boolean> uninstall(String name);

  /** Swaps a bundle for a fresh copy of the same jar. */
  Future<Boolean> reload(String name);

  /**
   * Starts a bundle over with fresh state, as if it had been removed and added. That cannot be
   * rolled back.
   */
  Future<Boolean> restart(String name);

  /** Restarts the game and its mods: all plugins but Keel's own and those that are stopped. */
  Future<Boolean> restart();

  /** Stops a bundle and keeps its state. */
  Future<Boolean> stop(String name);

  /** Resumes a stopped or suspended bundle from its state. */
  Future<Boolean> start(String name);
}
