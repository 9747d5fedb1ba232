package dev.keel.api.journal;

import dev.keel.api.host.LogEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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

  /**
   * The newest entry in memory, or null. It is the same object until another is recorded, and
   * asking allocates nothing, so a view can ask in every frame.
   */
  @Nullable LogEntry newest();

  /**
   * Writes the entries in memory to a new file in the journal's folder, which is never deleted, and
   * waits until that is on the disk.
   *
   * @throws IOException with a message that names the folder and the cause
   */
  Path dump() throws IOException;

  /** The file that is being written now, or nothing while none can be. */
  Optional<Path> file();
}
