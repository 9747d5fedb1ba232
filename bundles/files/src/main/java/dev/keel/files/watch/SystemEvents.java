package dev.keel.files.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The system's reports of changes, for as many folders as it will watch. Only Linux is asked: on
 * macOS the JDK polls every few seconds, and on Windows a watched folder keeps the folders above it
 * from being renamed.
 */
final class SystemEvents implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SystemEvents.class);

  private final @Nullable WatchService service;
  private final int mostWatches;
  private final Map<Path, WatchKey> keys = new HashMap<>();

  SystemEvents(int mostWatches) {
    this.mostWatches = mostWatches;
    service = mostWatches > 0 && System.getProperty("os.name").equals("Linux") ? open() : null;
  }

  /** Returns whether the folder is watched. If not, the caller polls it. */
  boolean watch(Path folder) {
    WatchKey key = keys.get(folder);
    if (key != null && key.isValid()) {
      return true;
    }
    keys.remove(folder);
    if (service == null
        || keys.size() >= mostWatches
        || !folder.getFileSystem().equals(FileSystems.getDefault())) {
      return false;
    }
    try {
      key = folder.register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE);
      if (!key.watchable().equals(folder)) {
        // A renamed folder keeps its key, which would go on reporting the old name.
        key.cancel();
        key = folder.register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE);
      }
      keys.put(folder, key);
      return true;
    } catch (IOException e) {
      LOG.trace("{} is polled: {}", folder, e.toString());
      return false;
    }
  }

  void forget(Path folder) {
    WatchKey key = keys.remove(folder);
    if (key != null) {
      key.cancel();
    }
  }

  /**
   * Waits for reports, and passes on each folder with the entry that changed. That is the folder
   * itself if it has gone or reports were lost.
   */
  void await(long millis, BiConsumer<Path, Path> listener) throws InterruptedException {
    if (service == null) {
      Thread.sleep(millis);
      return;
    }
    WatchKey key = service.poll(millis, TimeUnit.MILLISECONDS);
    for (int n = keys.size(); key != null; key = n-- > 0 ? service.poll() : null) {
      Path folder = (Path) key.watchable();
      for (WatchEvent<?> event : key.pollEvents()) {
        listener.accept(
            folder, event.context() instanceof Path name ? folder.resolve(name) : folder);
      }
      if (!key.reset()) {
        listener.accept(folder, folder);
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (service != null) {
      service.close();
    }
  }

  private static @Nullable WatchService open() {
    try {
      return FileSystems.getDefault().newWatchService();
    } catch (IOException e) {
      LOG.info(
          "Mounted folders are polled, because the system cannot watch them: {}", e.toString());
      return null;
    }
  }
}
