package dev.keel.journal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files of one run of the engine. Each run has its own, so engines that share a data folder
 * never write to the same file.
 *
 * @param name the start in UTC and the process id, so that names sort by age
 */
record Run(Path folder, String name) {
  /** Matches the name of any file of a run. Group 1 is the run, and group 2 a log's number. */
  static final Pattern FILE =
      Pattern.compile(
          "(\\d{8}-\\d{6}-\\d{3}-\\d+)\\.(?:([1-9]\\d{0,8})\\.log|running|crash\\.txt)");

  private static final DateTimeFormatter START =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

  static String newName() {
    return START.format(Instant.now()) + "-" + ProcessHandle.current().pid();
  }

  String pid() {
    return name.substring(name.lastIndexOf('-') + 1);
  }

  Path log(int number) {
    return folder.resolve(name + "." + number + ".log");
  }

  Path marker() {
    return folder.resolve(name + ".running");
  }

  Path report() {
    return folder.resolve(name + ".crash.txt");
  }

  /** Its name does not match {@link #FILE}, so tidying leaves it alone. */
  Path dump(int number) {
    return folder.resolve(name + ".dump-" + number + ".txt");
  }

  /** The numbers of the logs that exist, in rising order. */
  List<Integer> logNumbers() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> FILE.matcher(file.getFileName().toString()))
          .filter(file -> file.matches() && file.group(1).equals(name) && file.group(2) != null)
          .map(file -> Integer.valueOf(file.group(2)))
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Creates the folder if it is missing. It may be a link to one. */
  void createFolder() throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }
}
