package dev.keel.files.layer;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Questions to the disk for which "nothing there" is an answer. */
public final class Disk {
  private Disk() {}

  /** Null if it is missing or out of reach. */
  public static @Nullable BasicFileAttributes attributes(Path path, LinkOption... options) {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class, options);
    } catch (IOException e) {
      return null;
    }
  }

  /** With links followed and names as the disk spells them; null if it is missing. */
  public static @Nullable Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return null;
    }
  }

  /** What a folder holds, in no order. */
  public static List<Path> list(Path folder) throws IOException {
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      List<Path> paths = new ArrayList<>();
      stream.forEach(paths::add);
      return paths;
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
  }

  /** Like {@link #list}, but a folder that cannot be read is empty. */
  public static List<Path> listOrNone(Path folder) {
    try {
      return list(folder);
    } catch (IOException e) {
      return List.of();
    }
  }

  /** The zip files in a folder. Dot files, such as those that macOS adds, are not packs. */
  public static List<Path> packsIn(Path folder) {
    return listOrNone(folder).stream()
        .filter(file -> hasExtension(file, ".zip") && !name(file).startsWith("."))
        .filter(Files::isRegularFile)
        .sorted()
        .toList();
  }

  public static boolean hasExtension(Path file, String extension) {
    return name(file).toLowerCase(Locale.ROOT).endsWith(extension);
  }

  public static String name(Path path) {
    return Objects.toString(path.getFileName(), "");
  }

  /** Differs after every write to a file, even one that puts its date back, as cp -p does. */
  public static String stamp(Path file, BasicFileAttributes attributes) {
    long modified = attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
    return attributes.size() + " " + modified + " " + attributes.fileKey() + " " + changed(file);
  }

  private static long changed(Path file) {
    try {
      return file.getFileSystem().supportedFileAttributeViews().contains("unix")
              && Files.getAttribute(file, "unix:ctime") instanceof FileTime time
          ? time.to(TimeUnit.NANOSECONDS)
          : 0;
    } catch (IOException e) {
      return 0;
    }
  }
}
