package dev.keel.api.support;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Replaces files so that a crash, a power cut or a full disk leaves the old content or the new,
 * whole. Any thread may call it. It throws the JDK's own exceptions, which {@link TextFiles#cause}
 * puts into words.
 */
public final class AtomicFiles {
  private static final Pattern TEMPORARY =
      Pattern.compile("\\.keel-(\\d{1,18})-\\p{XDigit}+\\.tmp");
  private static final int BLOCK = 1 << 20;
  private static final int ATTEMPTS = 5;
  private static final long RETRY_NANOS = 20_000_000;

  private AtomicFiles() {}

  /** {@linkplain #stage Stages} the content and {@linkplain #move moves} it into place. */
  public static void write(Path file, byte[] content) throws IOException {
    Path staged = stage(file, content);
    try {
      move(staged, file);
    } catch (IOException e) {
      throw discard(staged, e);
    }
  }

  /**
   * Writes and syncs a temporary file beside {@code file}, whose folder must exist. If that fails,
   * nothing is left behind.
   */
  public static Path stage(Path file, byte[] content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path staged =
        file.resolveSibling(".keel-" + ProcessHandle.current().pid() + "-" + unique + ".tmp");
    try (FileChannel channel = FileChannel.open(staged, CREATE_NEW, WRITE)) {
      // In blocks, as the JDK copies each write into native memory that the thread then keeps.
      for (int at = 0; at < content.length; ) {
        at += channel.write(ByteBuffer.wrap(content, at, Math.min(BLOCK, content.length - at)));
      }
      channel.force(true);
    } catch (IOException e) {
      throw discard(staged, e);
    }
    return staged;
  }

  /** Renames a file over another in the same folder in one step, and syncs the folder. */
  public static void move(Path from, Path to) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        Files.move(from, to, ATOMIC_MOVE);
        break;
      } catch (AccessDeniedException e) {
        // On Windows a virus scanner or the indexer may hold either file for a moment.
        if (attempt == ATTEMPTS) {
          throw e;
        }
        LockSupport.parkNanos(RETRY_NANOS);
      }
    }
    syncFolder(Objects.requireNonNull(to.toAbsolutePath().getParent()));
  }

  /** Whether this is the name of a staged file, which listings should leave out. */
  public static boolean isTemporary(String fileName) {
    return TEMPORARY.matcher(fileName).matches();
  }

  /** Deletes the staged files that ended processes left in a folder. */
  public static void sweep(Path folder) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".keel-*.tmp")) {
      for (Path file : files) {
        Matcher name = TEMPORARY.matcher(String.valueOf(file.getFileName()));
        if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
          Files.deleteIfExists(file);
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
  }

  /** Returns false where a folder cannot be synced, as on Windows, which journals the rename. */
  private static boolean syncFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, READ)) {
      channel.force(true);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static IOException discard(Path staged, IOException failure) {
    try {
      Files.deleteIfExists(staged);
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
    return failure;
  }
}
