package dev.keel.journal;

import dev.keel.api.UsageException;
import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import dev.keel.api.host.LogSink;
import dev.keel.api.journal.Journal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Passes each entry that is wanted to the ring and the files, and a crash to its report. */
final class Recorder implements LogSink, Journal {
  private final Run run;
  private final Ring ring;
  private final LogFiles files;
  private final CrashReports reports;
  private volatile Levels levels = new Levels(LogLevel.TRACE, Map.of());

  Recorder(Run run, Ring ring, LogFiles files, CrashReports reports) {
    this.run = run;
    this.ring = ring;
    this.files = files;
    this.reports = reports;
  }

  void setLevels(Levels levels) {
    this.levels = levels;
  }

  @Override
  public void accept(LogEntry entry) {
    if (levels.admit(entry)) {
      record(entry);
    }
  }

  @Override
  public LogLevel threshold() {
    return levels.lowest();
  }

  @Override
  public List<LogEntry> tail(int count) {
    if (count < 0) {
      throw new UsageException("the journal's tail cannot be " + count + " entries long");
    }
    return ring.tail(count);
  }

  @Override
  public @Nullable LogEntry newest() {
    return ring.newest();
  }

  @Override
  public Path dump() throws IOException {
    return reports.dump(run, ring.tail(Integer.MAX_VALUE));
  }

  @Override
  public Optional<Path> file() {
    return files.current();
  }

  private void record(LogEntry entry) {
    ring.add(entry);
    files.append(entry);
    if (entry.level() == LogLevel.CRASH) {
      files.sync();
      reports.reportCrash(run, entry, ring.tail(CrashReports.TAIL_ENTRIES));
    }
  }
}
