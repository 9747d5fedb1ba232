package dev.keel.api.host;

import dev.keel.api.Owner;
import dev.keel.api.state.Restored;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Future;

/**
 * The mechanism behind {@link dev.keel.api.Keep}, for a bundle that stores state; a game uses
 * {@link dev.keel.api.store.Store}. Frame thread only, except {@link #decode}. Only the kernel
 * implements it.
 */
public interface Snapshots {
  /**
   * What tells a bundle from every other, in this run and in later ones; then what did so before
   * its plugin was {@linkplain dev.keel.api.Formerly renamed}.
   */
  List<String> identitiesOf(Owner owner);

  /** Whether a bundle's plugins run, rather than wait or being stopped or suspended. */
  boolean isRunning(Owner owner);

  /**
   * Captures the kept fields of a bundle's plugins.
   *
   * @throws dev.keel.api.UsageException if they have not all been started
   */
  Snapshot capture(Owner owner);

  /**
   * Captures the kept instance fields of one of a bundle's objects.
   *
   * @throws dev.keel.api.UsageException if it has none
   */
  Snapshot capture(Owner owner, Object source);

  /**
   * Parses bytes that are not trusted, and runs no code of any bundle. Any thread may call it.
   *
   * @throws IOException if they are malformed or past a limit
   */
  Snapshot decode(byte[] bytes) throws IOException;

  /**
   * Sets the kept instance fields of one of a bundle's objects from a decoded snapshot.
   *
   * @throws dev.keel.api.UsageException if it has none
   */
  Restored restore(Owner owner, Snapshot snapshot, Object target);

  /**
   * Between frames, replaces a bundle's plugins by new instances that resume from a decoded
   * snapshot. The outcome is known once they have run three frames, or have been rolled back.
   */
  Future<Restored> restart(Owner owner, Snapshot snapshot);
}
