package dev.keel.cli.game;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the class-data archive in the player's cache. The launcher names the archive, and has Java
 * either use it or list the classes that it loads. The archive is a static one, as a dynamic one
 * needs the JDK's own beneath it, which a linked runtime lacks.
 *
 * <p>Nothing here is worth a word to the player: without an archive the game only starts later.
 */
public final class ClassData {
  private static final Pattern WORKING_FILE =
      Pattern.compile("pid(\\d{1,18})\\.(classes|list|part)");
  private static final Pattern ARCHIVE = Pattern.compile("\\p{XDigit}+-\\d*\\.jsa");

  /** The options that an archive has to agree with. Agents and the like are not run again. */
  private static final Pattern SHAPING =
      Pattern.compile(
          "(-Xm[snx]|-XX:[+-](Use|Unlock)|-XX:Max|-Djdk\\.|--add-|--enable-|--sun-misc-).*");

  /** A player may well have a game twice, as a release and a preview. */
  private static final int ARCHIVES_KEPT = 2;

  private static final long PATIENCE_SECONDS = 60;

  private final @Nullable Path archive;
  private final String own = "pid" + ProcessHandle.current().pid();

  private ClassData(@Nullable Path archive) {
    this.archive = archive;
  }

  public static ClassData ofThisRun() {
    String file = System.getProperty("keel.classData");
    ClassData data = new ClassData(file == null ? null : Path.of(file));
    if (data.archive != null && !Files.exists(data.archive)) {
      // Now, or a game that never ends in order would leave a list for every run.
      data.sweep(data.archive, false);
    }
    return data;
  }

  /**
   * Call it when the window has closed: making an archive takes a few seconds.
   *
   * @param played whether the engine ran and ended well, and so loaded what a game needs
   */
  public void finish(boolean played) {
    if (archive == null) {
      return;
    }
    try {
      Path loaded = archive.resolveSibling(own + ".classes");
      List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
      if (options.stream().anyMatch(option -> option.startsWith("-XX:SharedArchiveFile="))) {
        if (!System.getProperty("java.vm.info", "").contains("sharing")) {
          // Java refused it, so the next run starts afresh.
          delete(archive);
        }
      } else if (played && Files.exists(loaded) && !Files.exists(archive)) {
        make(archive, loaded, options);
      }
    } catch (IOException e) {
      // The cache cannot be written.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    sweep(archive, true);
  }

  private void make(Path archive, Path loaded, List<String> options)
      throws IOException, InterruptedException {
    // Java is still adding to its list, so the last line of a copy may be cut short.
    Path list = archive.resolveSibling(own + ".list");
    String lines = Files.readString(loaded, ISO_8859_1);
    Stream<String> whole = lines.substring(0, lines.lastIndexOf('\n') + 1).lines();
    // Newer Javas list the bundles' classes too, from copies of their jars that are gone by now.
    Files.write(list, whole.filter(line -> !line.contains(" source: ")).toList(), ISO_8859_1);

    Path part = archive.resolveSibling(own + ".part");
    String file = "-XX:SharedArchiveFile=" + part;
    if (!java(options, file, "-Xshare:dump", "-XX:SharedClassListFile=" + list)
        || !java(options, file, "-Xshare:on", "-version")) {
      // An empty archive tells the launcher not to try again.
      delete(part);
      Files.createFile(part);
    }
    // Java trusts an archive's content, so a power cut must not leave half of one.
    part.toFile().setWritable(true);
    try (FileChannel channel = FileChannel.open(part, WRITE)) {
      channel.force(true);
    }
    if (Files.size(part) > 0 || !Files.exists(archive)) {
      Files.move(part, archive, ATOMIC_MOVE);
    }
  }

  private static boolean java(List<String> options, String... task)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    options.stream().filter(SHAPING.asMatchPredicate()).forEach(command::add);
    command.addAll(List.of("-XX:+SuppressFatalErrorMessage", "-XX:-CreateCoredumpOnCrash"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(task));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process = builder.redirectErrorStream(true).redirectOutput(Redirect.DISCARD).start();
    try {
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        return false;
      } else if (List.of(129, 130, 137, 143).contains(process.exitValue())) {
        throw new IOException("a signal ended it, which says nothing about the next try");
      }
      return process.exitValue() == 0;
    } finally {
      process.destroyForcibly();
    }
  }

  /** Deletes what runs that are over have left, and the archives of earlier versions. */
  private void sweep(Path archive, boolean isOver) {
    List<Path> files;
    try (Stream<Path> all = Files.list(archive.getParent())) {
      files = all.toList();
    } catch (IOException | UncheckedIOException e) {
      return;
    }
    for (Path file : files) {
      Matcher working = WORKING_FILE.matcher(file.getFileName().toString());
      if (working.matches()
          && ((isOver && own.equals("pid" + working.group(1)))
              || ProcessHandle.of(Long.parseLong(working.group(1))).isEmpty())) {
        delete(file);
      }
    }
    files.stream()
        .filter(file -> ARCHIVE.matcher(file.getFileName().toString()).matches())
        .filter(file -> !file.equals(archive))
        .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
        .skip(ARCHIVES_KEPT - 1)
        .forEach(ClassData::delete);
  }

  /** Windows deletes no file that is read-only or open. A later run gets the open ones. */
  private static void delete(Path file) {
    file.toFile().setWritable(true);
    file.toFile().delete();
  }
}
