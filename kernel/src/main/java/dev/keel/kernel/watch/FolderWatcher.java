package dev.keel.kernel.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Calls back, on its own thread, as soon as something changes in a folder, and twice a second
 * anyway. The slow beat covers what the system does not report: network drives, targets of links,
 * folders that are deleted and made again, and macOS.
 */
public final class FolderWatcher implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(FolderWatcher.class);
  private static final long BEAT_MILLIS = 500;

  private final Supplier<? extends Collection<Path>> folders;
  private final Consumer<Set<Path>> listener;
  private final Map<Path, WatchKey> keys = new HashMap<>();
  private final Thread thread;
  private volatile boolean closed;

  /** The listener gets the files that are known to have been written, which may be none. */
  public FolderWatcher(
      String name, Supplier<? extends Collection<Path>> folders, Consumer<Set<Path>> listener) {
    this.folders = folders;
    this.listener = listener;
    thread = new Thread(this::run, name);
    thread.setDaemon(true);
  }

  public void start() {
    thread.start();
  }

  @Override
  public void close() {
    closed = true;
    thread.interrupt();
  }

  private void run() {
    try (WatchService service = open()) {
      Set<Path> written = Set.of();
      while (!closed) {
        if (service != null) {
          register(service);
        }
        listener.accept(written);
        written = await(service);
      }
    } catch (InterruptedException | IOException e) {
      LOG.trace("{} has ended", thread.getName(), e);
    }
  }

  private static @Nullable WatchService open() {
    try {
      return FileSystems.getDefault().newWatchService();
    } catch (IOException e) {
      LOG.info("Folders are polled, because the system cannot watch them", e);
      return null;
    }
  }

  private void register(WatchService service) {
    Collection<Path> wanted = folders.get();
    // A key follows its folder to a new name, and would be taken for that of the old one.
    keys.entrySet().stream()
        .filter(entry -> !wanted.contains(entry.getKey()))
        .forEach(entry -> entry.getValue().cancel());
    keys.values().removeIf(key -> !key.isValid());
    for (Path folder : wanted) {
      if (!keys.containsKey(folder) && Files.isDirectory(folder)) {
        try {
          keys.put(folder, folder.register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE));
        } catch (IOException e) {
          LOG.trace("{} is polled: {}", folder, e.toString());
        }
      }
    }
  }

  private static Set<Path> await(@Nullable WatchService service) throws InterruptedException {
    if (service == null) {
      Thread.sleep(BEAT_MILLIS);
      return Set.of();
    }
    Set<Path> written = new HashSet<>();
    WatchKey key = service.poll(BEAT_MILLIS, TimeUnit.MILLISECONDS);
    for (; key != null; key = service.poll()) {
      for (WatchEvent<?> event : key.pollEvents()) {
        if (key.watchable() instanceof Path folder && event.context() instanceof Path name) {
          written.add(folder.resolve(name));
        }
      }
      key.reset();
    }
    return written;
  }
}
