package dev.keel.kernel.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/** What tells, without reading a file, that it has probably changed. */
public record FileStamp(long size, FileTime modified, @Nullable Object key, boolean regular) {
  /** The stamp of a file that is missing or out of reach. */
  public static final FileStamp ABSENT = new FileStamp(-1, FileTime.fromMillis(0), null, false);

  /** Follows symbolic links. */
  public static FileStamp of(Path file) {
    try {
      return of(Files.readAttributes(file, BasicFileAttributes.class));
    } catch (IOException e) {
      return ABSENT;
    }
  }

  public static FileStamp of(BasicFileAttributes file) {
    return new FileStamp(
        file.size(), file.lastModifiedTime(), file.fileKey(), file.isRegularFile());
  }
}
