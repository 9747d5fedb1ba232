package dev.keel.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.host.LogEntry;
import dev.keel.api.support.AtomicFiles;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.TextFiles;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes the one file that a player sends after a crash, and says where it is. */
final class CrashReports {
  static final int TAIL_ENTRIES = 200;
  static final int TAIL_BYTES = 64 << 10;

  private static final String ERROR_FILE = "-XX:ErrorFile=";

  private final String heading;
  private final Consumer<String> tell;

  /** The heading describes the game and the machine. */
  CrashReports(String heading, Consumer<String> tell) {
    this.heading = heading;
    this.tell = tell;
  }

  /** A further crash of the same run, while it shuts down, is added to its report. */
  void reportCrash(Run run, LogEntry crash, List<LogEntry> tail) {
    StringBuilder report = new StringBuilder("Crash of " + PlainText.line(heading) + "\n\n");
    report.append(EntryFormat.format(crash)).append("\nThe end of the journal:\n\n");
    tail.forEach(entry -> report.append(EntryFormat.format(entry)));
    tell.accept(save(run, report.append('\n').toString()));
  }

  /** Writes entries to the run's next dump, under the heading that a report has. */
  synchronized Path dump(Run run, List<LogEntry> entries) throws IOException {
    StringBuilder text = new StringBuilder("Journal of " + PlainText.line(heading) + "\n\n");
    entries.forEach(entry -> text.append(EntryFormat.format(entry)));
    int number = 1;
    while (Files.exists(run.dump(number))) {
      number++;
    }
    try {
      run.createFolder();
      AtomicFiles.write(run.dump(number), text.toString().getBytes(UTF_8));
      return run.dump(number);
    } catch (IOException e) {
      throw new IOException("cannot write to " + run.folder() + ": " + TextFiles.cause(e), e);
    }
  }

  /** Reports an earlier run that had no chance to do so itself. */
  void reportUncleanExit(Run run, String workingFolder) {
    if (Files.exists(run.report())) {
      return;
    }
    StringBuilder report = new StringBuilder("The run " + run.name() + " did not shut down.\n");
    File jvmReport = jvmReport(run, workingFolder);
    if (jvmReport.isFile()) {
      report.append("It crashed in native code; see ").append(PlainText.line(jvmReport.getPath()));
    } else {
      report.append("It was killed, it crashed in native code, or the machine went down.");
    }
    report.append("\nNoticed by ").append(PlainText.line(heading));
    report.append("\n\nThe end of its journal:\n\n").append(tailOf(run));
    tell.accept("An earlier run did not shut down. " + save(run, report.toString()));
  }

  /** Where that run's JVM would have reported a native crash, if it was launched like this one. */
  private static File jvmReport(Run run, String workingFolder) {
    String pattern = "hs_err_pid%p.log";
    for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      if (option.startsWith(ERROR_FILE)) {
        pattern = option.substring(ERROR_FILE.length());
      }
    }
    File file = new File(pattern.replace("%p", run.pid()));
    return file.isAbsolute() ? file : new File(workingFolder, file.getPath());
  }

  /** Returns a sentence that says where the report went. */
  private static String save(Run run, String report) {
    try {
      run.createFolder();
      return write(run.report(), report);
    } catch (IOException first) {
      try {
        return write(Files.createTempFile("keel-" + run.name() + "-", ".crash.txt"), report);
      } catch (IOException second) {
        return "No crash report could be written to "
            + run.folder()
            + ": "
            + TextFiles.cause(first);
      }
    }
  }

  private static String write(Path file, String report) throws IOException {
    try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
      out.write(report.getBytes(UTF_8));
      out.getFD().sync();
    }
    return "Crash report: " + file;
  }

  /** The last whole lines of a run's logs. A power cut can leave anything in them. */
  private static String tailOf(Run run) {
    ByteBuffer tail = ByteBuffer.allocate(TAIL_BYTES);
    int free = TAIL_BYTES;
    try {
      List<Integer> numbers = run.logNumbers();
      for (int i = numbers.size() - 1; i >= 0 && free > 0; i--) {
        try (RandomAccessFile log = new RandomAccessFile(run.log(numbers.get(i)).toFile(), "r")) {
          int length = (int) Math.min(free, log.length());
          log.seek(log.length() - length);
          free -= length;
          log.readFully(tail.array(), free, length);
        }
      }
    } catch (IOException e) {
      return "It cannot be read: " + PlainText.line(TextFiles.cause(e)) + "\n";
    }
    String text = UTF_8.decode(tail.position(free)).toString().replace("\0", "");
    boolean beginsInMidLine = free == 0 && text.strip().contains("\n");
    return text.lines()
        .skip(beginsInMidLine ? 1 : 0)
        .map(line -> PlainText.line(line) + "\n")
        .collect(Collectors.joining());
  }
}
