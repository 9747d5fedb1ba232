package dev.keel.api.files;

import dev.keel.api.Owner;
import dev.keel.api.state.Handle;
import java.io.IOException;

/**
 * For providers of {@link VirtualFiles}: a stream that holds nothing of the provider's own classes,
 * and so outlives its version. Any thread may use it, and a kept field carries it through a swap.
 */
public sealed interface OpenFile extends Handle permits FileInput, FileOutput {
  /** The bundle that opened it. */
  Owner owner();

  /** Whether it is neither closed nor revoked. */
  boolean isOpen();

  /** Closes it on its owner's behalf. */
  void revoke() throws IOException;
}
