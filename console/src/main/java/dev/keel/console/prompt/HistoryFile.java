package dev.keel.console.prompt;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.keel.api.support.AtomicFiles;
import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The commands of earlier runs: UTF-8 text with one command a line, the oldest first. A line that
 * begins with {@code #} is a comment. Every release has to go on reading this.
 *
 * <p>Engines that share a data folder add their lines under a lock, so that none is lost when one
 * of them shortens the file.
 */
public final class HistoryFile {
  /** The longest command that is stored. */
  static final int MAX_LINE = 4096;

  private static final String HEADING = "# Keel console history: one command a line, newest last\n";

  /**
   * @param damaged whether something had to be passed over
   * @param appendable whether it is UTF-8 and ends with a line's end
   */
  private record Content(List<String> commands, boolean damaged, boolean appendable) {}

  private final Path file;

  public HistoryFile(Path file) {
    this.file = file;
  }

  Path path() {
    return file;
  }

  /** The commands that can be read, whatever else the file holds. */
  List<String> read() throws IOException {
    return content().commands();
  }

  /**
   * Adds commands, and cuts the file to the newest {@code limit} once it has twice as many. A
   * damaged file is first copied aside.
   *
   * @return false, with nothing written, if another engine is writing
   */
  boolean append(List<String> commands, int limit) throws IOException {
    try (FileChannel lock = FileChannel.open(beside(".lock"), CREATE, WRITE)) {
      if (!tryLock(lock)) {
        return false;
      }
      Content old = content();
      List<String> fit = commands.stream().filter(HistoryFile::isStorable).toList();
      if (old.appendable() && !old.damaged() && old.commands().size() + fit.size() <= 2 * limit) {
        Files.write(file, encode("", fit), APPEND);
        return true;
      }
      if (old.damaged()) {
        Files.copy(file, beside(".damaged"), StandardCopyOption.REPLACE_EXISTING);
      }
      List<String> all = new ArrayList<>(old.commands());
      all.addAll(fit);
      AtomicFiles.write(file, encode(HEADING, newest(all, limit)));
      return true;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  static List<String> newest(List<String> commands, int limit) {
    return commands.subList(Math.max(0, commands.size() - limit), commands.size());
  }

  /** A file system without locks still gets its history. */
  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException unsupported) {
      return true;
    }
  }

  private Content content() throws IOException {
    if (!Files.exists(file)) {
      return new Content(List.of(), false, false);
    } else if (!Files.isRegularFile(file)) {
      throw new IOException("it is not a regular file");
    }
    long skipped = Math.max(0, Files.size(file) - TextFiles.MAX_BYTES) & ~1;
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(skipped);
      bytes = in.readNBytes(TextFiles.MAX_BYTES + 1);
    }
    String text = decode(bytes);
    List<String> lines =
        text.lines()
            .skip(skipped > 0 ? 1 : 0)
            .map(line -> line.replace("\ufeff", "").strip())
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList();
    List<String> commands = lines.stream().filter(HistoryFile::isStorable).toList();
    boolean plain = text.endsWith("\n") && Arrays.equals(text.getBytes(UTF_8), bytes);
    return new Content(commands, commands.size() < lines.size(), plain && skipped == 0);
  }

  /** A bad byte spoils its own line and no other. */
  private static String decode(byte[] bytes) {
    try {
      return TextFiles.decode(bytes, "");
    } catch (IOException malformed) {
      boolean wide = bytes.length > 1 && (bytes[0] & 0xff) + (bytes[1] & 0xff) == 0xff + 0xfe;
      return new String(bytes, wide ? UTF_16 : UTF_8);
    }
  }

  private static boolean isStorable(String line) {
    return line.length() <= MAX_LINE
        && line.codePoints()
            .noneMatch(
                c ->
                    (Character.isISOControl(c) && c != '\t')
                        || c == 0xfffd
                        || Character.getType(c) == Character.SURROGATE);
  }

  private static byte[] encode(String heading, List<String> commands) {
    StringBuilder text = new StringBuilder(heading);
    commands.forEach(command -> text.append(command).append('\n'));
    return text.toString().getBytes(UTF_8);
  }

  private Path beside(String suffix) {
    return file.resolveSibling(file.getFileName() + suffix);
  }
}
