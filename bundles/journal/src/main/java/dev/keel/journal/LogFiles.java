package dev.keel.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import dev.keel.api.support.TextFiles;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A run's numbered logs. Any thread may call it.
 *
 * <p>Each entry is one write to the system's cache, without waiting for the disk. That takes
 * microseconds, and unlike a queue with a writer thread it loses nothing when the process is killed
 * or dies in native code, which is when the last lines matter most. It uses a stream because a
 * channel closes for good when an interrupted thread writes to it.
 */
final class LogFiles {
  /** How long after a failure entries are only counted. */
  static final Duration RETRY_AFTER = Duration.ofSeconds(1);

  private final Run run;
  private final Consumer<String> complain;
  private long maxBytes = Long.MAX_VALUE;
  private int maxFiles = Integer.MAX_VALUE;

  private @Nullable FileOutputStream out;
  private int number;
  private long size;
  private boolean closed;
  private long missed;
  private Instant failedAt = Instant.MIN;

  LogFiles(Run run, Consumer<String> complain) {
    this.run = run;
    this.complain = complain;
  }

  synchronized void limit(long maxBytes, int maxFiles) {
    this.maxBytes = maxBytes;
    this.maxFiles = maxFiles;
  }

  /** Opens the file ahead of the first entry, so that even a silent run has one. */
  synchronized void begin() {
    try {
      if (out == null && !closed) {
        open();
      }
    } catch (IOException e) {
      // The first entry meets the same failure, and reports it.
    }
  }

  synchronized Optional<Path> current() {
    return out == null ? Optional.empty() : Optional.of(run.log(number));
  }

  /** Never fails: what cannot be written is counted, and the user is told. */
  void append(LogEntry entry) {
    IOException failure = tryAppend(entry);
    if (failure != null) {
      // Outside the lock: a notice is logged too.
      complain.accept(
          "The journal cannot be written to "
              + run.folder()
              + " ("
              + TextFiles.cause(failure)
              + "); j.tail still shows it.");
    }
  }

  /** Waits until the current file is on the disk, if it can be. */
  synchronized void sync() {
    try {
      if (out != null) {
        out.getFD().sync();
      }
    } catch (IOException e) {
      release();
    }
  }

  /** An entry that still arrives is written too, but leaves no file open. */
  synchronized void close() {
    closed = true;
    release();
  }

  /** Returns the failure if it is the first since writing last worked. */
  private synchronized @Nullable IOException tryAppend(LogEntry entry) {
    if (missed > 0 && Duration.between(failedAt, entry.time()).abs().compareTo(RETRY_AFTER) < 0) {
      missed++;
      return null;
    }
    try {
      String gap = missed == 0 ? "" : "\n" + EntryFormat.format(gapBefore(entry));
      write((gap + EntryFormat.format(entry)).getBytes(UTF_8));
      missed = 0;
      return null;
    } catch (IOException e) {
      release();
      failedAt = entry.time();
      return missed++ == 0 ? e : null;
    } finally {
      if (closed) {
        release();
      }
    }
  }

  private void write(byte[] bytes) throws IOException {
    FileOutputStream file = out == null ? open() : out;
    if (size > 0 && size + bytes.length > maxBytes) {
      file = open(number + 1);
      deleteOldest();
    }
    file.write(bytes);
    size += bytes.length;
  }

  /** Goes on with the newest log, which an earlier version may have begun. */
  private FileOutputStream open() throws IOException {
    run.createFolder();
    List<Integer> numbers = run.logNumbers();
    return open(numbers.isEmpty() ? 1 : numbers.get(numbers.size() - 1));
  }

  private FileOutputStream open(int next) throws IOException {
    release();
    run.createFolder();
    Path file = run.log(next);
    if (Files.notExists(file)) {
      Files.createFile(file); // Fails with a clearer cause than the stream does.
    }
    size = Files.size(file);
    number = next;
    out = new FileOutputStream(file.toFile(), true);
    return out;
  }

  private void deleteOldest() throws IOException {
    for (int old : run.logNumbers()) {
      if (old <= number - maxFiles) {
        JournalFolder.discard(run.log(old));
      }
    }
  }

  private void release() {
    JournalFolder.discard(out);
    out = null;
  }

  private LogEntry gapBefore(LogEntry next) {
    String message = "Entries that could not be written before this one: " + missed;
    return new LogEntry(next.time(), LogLevel.WARN, "journal", "run", next.thread(), message, "");
  }
}
