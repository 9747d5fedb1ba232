package dev.keel.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file that exists from a run's start to its orderly end, and is locked while the process lives.
 * One that is there but not locked shows an unclean exit. Unlike a process id, a lock is not reused
 * after a restart and is seen from other containers.
 */
final class RunMarker {
  private static final int MAX_BYTES = 8192;

  private RunMarker() {}

  /**
   * Call it before the run's first log is created. The file names the working folder, where the JVM
   * may leave its own report of a native crash.
   *
   * @return the lock, of a JDK class, which holds nothing if there can be no marker
   */
  static Closeable place(Run run) {
    FileChannel channel = null;
    try {
      run.createFolder();
      channel = FileChannel.open(run.marker(), CREATE_NEW, WRITE);
      channel.lock();
      channel.write(UTF_8.encode(Path.of("").toAbsolutePath().toString()));
      return channel;
    } catch (IOException e) {
      // The folder is unwritable, which LogFiles reports, or its file system has no locks.
      remove(run, channel);
      return InputStream.nullInputStream();
    }
  }

  /** Deletes first and unlocks second, so that no other engine finds it unlocked. */
  static void remove(Run run, @Nullable Closeable lock) {
    JournalFolder.discard(run.marker());
    JournalFolder.discard(lock);
  }

  /**
   * If the run died, calls {@code report} with the marker's text and removes the marker. Of several
   * engines that try at once, one does.
   *
   * <p>Never call it for this process's own run: closing any descriptor of a file drops the
   * process's lock on it.
   */
  static void ifAbandoned(Run run, Consumer<String> report) {
    try (FileChannel channel = FileChannel.open(run.marker(), READ, WRITE)) {
      // A run with no log yet may be about to take its lock.
      if (!run.logNumbers().isEmpty() && channel.tryLock() != null && Files.exists(run.marker())) {
        report.accept(new String(Channels.newInputStream(channel).readNBytes(MAX_BYTES), UTF_8));
        JournalFolder.discard(run.marker());
      }
    } catch (IOException | OverlappingFileLockException e) {
      // It has just ended, is another user's, or runs in this process: nothing shows that it died.
    }
  }
}
