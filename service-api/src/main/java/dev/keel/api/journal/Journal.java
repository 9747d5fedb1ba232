package dev.keel.api.journal;

import dev.keel.api.host.LogEntry;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The recent past of the log. Any thread may call it. Entries and files outlive a swap of the
 * journal.
 */
public interface Journal {
  /**
   * The newest entries that are still in memory, oldest first, as an immutable copy. A very long
   * message or trace is cut short here, and whole in the file.
   *
   * @param count the most to return
   */
  List<LogEntry> tail(int count);

  /** The file that is being written now, or nothing while none can be. */
  Optional<Path> file();
}
