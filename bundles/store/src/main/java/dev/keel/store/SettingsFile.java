package dev.keel.store;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.support.AtomicFiles;
import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The user's settings file, which is written back in the encoding and line endings that it had. */
record SettingsFile(Path path) {
  private static final String MARK = "\uFEFF";

  /**
   * @param value HOCON, or null to take the key out
   * @throws IOException with a message that names the file, which is then as it was
   */
  void change(String key, @Nullable String value) throws IOException {
    FolderLock.holding(
        Objects.requireNonNull(path.getParent()),
        () -> {
          byte[] old = read();
          String text = TextFiles.decode(old, path.toString());
          String changed = new SettingsText(text, path.toString()).with(key, value);
          if (!changed.equals(text)) {
            write(encodeLike(old, changed));
          }
          return changed;
        });
  }

  private byte[] read() throws IOException {
    if (Files.notExists(path)) {
      return new byte[0];
    } else if (!Files.isRegularFile(path)) {
      throw new IOException(path + ": not a file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(TextFiles.MAX_BYTES + 1);
    } catch (IOException e) {
      throw new IOException(path + ": " + TextFiles.cause(e), e);
    }
  }

  /** A link stays a link, for those who keep their settings elsewhere. */
  private void write(byte[] bytes) throws IOException {
    if (bytes.length > TextFiles.MAX_BYTES) {
      throw new IOException(
          path + ": would pass the limit of " + (TextFiles.MAX_BYTES >> 20) + " MiB");
    }
    try {
      Path target = Files.exists(path) ? path.toRealPath() : path;
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(target.toString());
      }
      AtomicFiles.sweep(Objects.requireNonNull(target.getParent()));
      Path staged = AtomicFiles.stage(target, bytes);
      try {
        if (Files.exists(target)
            && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          copyPermissions(target, staged);
        }
        AtomicFiles.move(staged, target);
      } finally {
        Files.deleteIfExists(staged);
      }
    } catch (IOException e) {
      throw new IOException(path + ": " + TextFiles.cause(e), e);
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(from);
    if (!permissions.equals(Files.getPosixFilePermissions(to))) {
      Files.setPosixFilePermissions(to, permissions);
    }
  }

  private static byte[] encodeLike(byte[] old, String text) throws IOException {
    String decoded = TextFiles.decode(old, "");
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      String raw = new String(old, charset);
      String mark = raw.startsWith(MARK) ? MARK : "";
      if (raw.replace("\r\n", "\n").replace('\r', '\n').equals(mark + decoded)) {
        String ending = raw.contains("\r\n") ? "\r\n" : raw.contains("\r") ? "\r" : "\n";
        return (mark + text.replace("\n", old.length == 0 ? System.lineSeparator() : ending))
            .getBytes(charset);
      }
    }
    return text.getBytes(UTF_8);
  }
}
