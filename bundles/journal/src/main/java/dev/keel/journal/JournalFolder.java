package dev.keel.journal;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The folder with every run's files. Files of other names are never touched. */
final class JournalFolder {
  private static final Logger LOG = LoggerFactory.getLogger(JournalFolder.class);

  private final Path folder;

  JournalFolder(Path folder) {
    this.folder = folder;
  }

  Run run(String name) {
    return new Run(folder, name);
  }

  /**
   * Reports the runs that died, and deletes the logs and reports of all but the newest {@code keep}
   * that have ended. Reports are counted on their own, so a crash outlasts many good runs.
   */
  void tidy(Run own, int keep, BiConsumer<Run, String> reportDead) {
    try {
      int withLogs = 0;
      int withReports = 0;
      for (Run run : newestFirst()) {
        if (run.name().equals(own.name())) {
          continue;
        }
        if (Files.exists(run.marker())) {
          RunMarker.ifAbandoned(run, marker -> reportDead.accept(run, marker));
        }
        if (Files.exists(run.marker())) {
          continue;
        }
        List<Integer> logs = run.logNumbers();
        if (!logs.isEmpty() && ++withLogs > keep) {
          logs.forEach(number -> discard(run.log(number)));
        }
        if (Files.exists(run.report()) && ++withReports > keep) {
          discard(run.report());
        }
      }
    } catch (IOException | UncheckedIOException e) {
      LOG.debug("Cannot tidy {}", folder, e);
    }
  }

  /** Deletes a file if it can. One that is in use elsewhere goes at a later attempt. */
  static void discard(Path file) {
    discard(() -> Files.deleteIfExists(file));
  }

  /** Closes something that holds no unwritten data. */
  static void discard(@Nullable Closeable resource) {
    try {
      if (resource != null) {
        resource.close();
      }
    } catch (IOException e) {
      // Nothing is lost, and logging it here would re-enter the journal.
    }
  }

  private List<Run> newestFirst() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> Run.FILE.matcher(file.getFileName().toString()))
          .filter(Matcher::matches)
          .map(file -> file.group(1))
          .distinct()
          .sorted(Comparator.reverseOrder())
          .map(this::run)
          .toList();
    }
  }
}
