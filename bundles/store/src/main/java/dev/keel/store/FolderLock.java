package dev.keel.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lets engines that share a folder take turns. The system ends a lock when its process dies. */
final class FolderLock {
  interface Task<T> {
    T run() throws IOException;
  }

  static final String FILE = ".keel-store.lock";

  private static final Logger LOG = LoggerFactory.getLogger(FolderLock.class);
  private static final long PATIENCE_SECONDS = 30;
  private static final long RETRY_NANOS = 1_000_000;

  private FolderLock() {}

  /** Where there can be no lock, as in a read-only folder, the task runs without one. */
  static <T> T holding(Path folder, Task<T> task) throws IOException {
    try (FileChannel channel = open(folder.resolve(FILE))) {
      long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
      while (channel != null && isTaken(channel)) {
        if (System.nanoTime() - deadline > 0) {
          throw new IOException(
              "another engine has held " + folder + " for " + PATIENCE_SECONDS + " seconds");
        }
        LockSupport.parkNanos(RETRY_NANOS);
      }
      return task.run();
    }
  }

  private static @Nullable FileChannel open(Path file) {
    try {
      return Files.exists(file) && !Files.isRegularFile(file)
          ? null
          : FileChannel.open(file, CREATE, WRITE);
    } catch (IOException e) {
      LOG.debug("{} cannot be opened", file, e);
      return null;
    }
  }

  /** Takes the lock if it is free. Closing the channel gives it back. */
  private static boolean isTaken(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException inThisProcess) {
      return true;
    } catch (IOException e) {
      LOG.debug("The file system has no locks", e);
      return false;
    }
  }
}
