package dev.keel.kernel.osgi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A temporary folder for one process. A lock shows whether its owner is still alive. */
public final class ScratchFolder implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ScratchFolder.class);
  private static final String PREFIX = "keel-run-";
  private static final String LOCK = "lock";

  private final Path root;
  private final FileChannel lock;
  private final AtomicLong names = new AtomicLong();

  public ScratchFolder(Path parent) throws IOException {
    root = Files.createTempDirectory(parent, ownPrefix()).toAbsolutePath();
    // Locked under another name, or a second engine could find it unlocked and sweep it away.
    Path unlocked = root.resolve("unlocked");
    lock = FileChannel.open(unlocked, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      lock.lock();
      Files.move(unlocked, root.resolve(LOCK));
    } catch (IOException e) {
      LOG.debug("{} cannot be locked, so no later run will clean it up", root, e);
    }
  }

  /** A path in the folder that has not been used before. Any thread may call it. */
  public Path next(String suffix) {
    return root.resolve(names.incrementAndGet() + suffix);
  }

  /** Deletes the folders that this user's killed or crashed engines left behind. */
  public void sweepOthers() {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(root.getParent(), PREFIX + "*")) {
      for (Path folder : folders) {
        // Closing a second channel would release a lock that this process holds.
        if (!folder.getFileName().toString().startsWith(ownPrefix()) && isAbandoned(folder)) {
          delete(folder);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      LOG.debug("Old temporary folders cannot be listed", e);
    }
  }

  /** Deletes a file or a folder as far as it can, without following links. */
  public static void delete(Path path) {
    try (Stream<Path> tree = Files.walk(path)) {
      for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (NoSuchFileException e) {
      LOG.trace("{} is gone already", path);
    } catch (IOException | UncheckedIOException e) {
      LOG.debug("{} cannot be deleted: {}", path, e.toString());
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      LOG.debug("{} cannot be unlocked", root, e);
    }
    delete(root);
  }

  private static String ownPrefix() {
    return PREFIX + ProcessHandle.current().pid() + "-";
  }

  private boolean isAbandoned(Path folder) {
    try {
      if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
          || !Files.getOwner(folder).equals(Files.getOwner(root))) {
        return false;
      }
      try (FileChannel other = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
        return other.tryLock() != null;
      }
    } catch (IOException e) {
      return false;
    }
  }
}
