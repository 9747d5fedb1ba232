package dev.keel.api.files;

import dev.keel.api.Owner;
import dev.keel.api.state.Handle;
import java.nio.file.Path;

/**
 * A request to {@link VirtualFiles} that lasts until it is unmounted or its owner is removed. It is
 * immutable, so any thread may use it, and a kept field carries it through a swap.
 *
 * @param uri where the content appears, in its normal form
 * @param source an absolute path
 */
public record Mount(Owner owner, String uri, Path source, Mode mode) implements Handle {
  /** The priority of the assets in the engine's own jars. */
  public static final int ENGINE = 0;

  /** The priority of the assets in the jar that has an {@code application.conf}. */
  public static final int GAME = 100;

  /** The priority of other jars, and of packs in the plugin folders. */
  public static final int MOD = 200;

  /** The priority of the {@code assets} folder in the data folder. */
  public static final int PLAYER = 300;

  /** How the source is used. */
  public enum Mode {
    /** A folder or a pack. */
    READ_ONLY,
    /** A folder. */
    WRITABLE,
    /** The packs in a folder. */
    PACKS
  }
}
