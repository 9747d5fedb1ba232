package dev.keel.files;

import dev.keel.api.files.OpenFile;
import java.io.IOException;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Closes the streams that their owners have left open. */
final class OpenFiles {
  private static final Logger LOG = LoggerFactory.getLogger(OpenFiles.class);

  private OpenFiles() {}

  /** Forgets those that are closed, and revokes those whose owner is removed. */
  static void reap(Set<OpenFile> streams) {
    if (!streams.isEmpty()) {
      streams.stream().filter(stream -> stream.owner().isRemoved()).forEach(OpenFiles::revoke);
      streams.removeIf(stream -> !stream.isOpen());
    }
  }

  static void revokeAll(Set<OpenFile> streams) {
    streams.forEach(OpenFiles::revoke);
    streams.clear();
  }

  private static void revoke(OpenFile stream) {
    try {
      stream.revoke();
    } catch (IOException e) {
      LOG.warn("A stream of {} could not be closed", stream.owner().name(), e);
    }
  }
}
