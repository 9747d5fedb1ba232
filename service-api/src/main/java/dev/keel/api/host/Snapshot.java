package dev.keel.api.host;

import dev.keel.api.state.Handle;
import java.io.IOException;
import java.util.List;

/**
 * Kept state at one moment, on its way to or from a file. It is immutable and holds no class of a
 * bundle, so any thread may use it and it outlasts every swap. Only the kernel implements it.
 *
 * @see Snapshots
 */
public interface Snapshot extends Handle {
  /**
   * A snapshot as the body of a save.
   *
   * @param warnings what was left out, each with its path
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Encoded(byte[] bytes, List<String> warnings) {}

  /** The size of the largest body, in bytes. */
  int MAX_BYTES = 256 << 20;

  /** Whether it is of a bundle's plugins, rather than of one object. */
  boolean isOfPlugins();

  /**
   * Encodes a snapshot that was captured. This takes time, so keep it off the frame thread.
   *
   * @throws IOException if the state is past a limit of the format
   */
  Encoded encode() throws IOException;
}
