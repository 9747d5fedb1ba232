package dev.keel.tools.ship;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Folders of files, listed in an order that no file system or locale changes. */
final class Tree {
  private Tree() {}

  /** All below a folder, by its path from there with forward slashes. Nothing if it is missing. */
  static SortedMap<String, Path> of(Path folder, FileVisitOption... options) throws IOException {
    SortedMap<String, Path> all = new TreeMap<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.walk(folder, options)) {
        files.skip(1).forEach(file -> all.put(name(folder.relativize(file)), file));
      } catch (UncheckedIOException e) {
        throw Objects.requireNonNull(e.getCause());
      }
    }
    return all;
  }

  /** The bytes in a file, or in all the files of a folder. */
  static long size(Path path) throws IOException {
    long bytes = Files.isRegularFile(path) ? Files.size(path) : 0;
    for (Path file : of(path).values()) {
      bytes += Files.isRegularFile(file, NOFOLLOW_LINKS) ? Files.size(file) : 0;
    }
    return bytes;
  }

  static void write(Path file, byte[] content) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, content);
  }

  static void write(Path file, String text) throws IOException {
    write(file, text.getBytes(UTF_8));
  }

  /** Copies the content and nothing else, so that a read-only source gives an ordinary file. */
  static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    try (InputStream in = Files.newInputStream(from)) {
      Files.copy(in, to);
    }
  }

  /** Lets every user read all in a folder, and run what its owner can. */
  static void share(Path folder) throws IOException {
    List<Path> files = new ArrayList<>(of(folder).values());
    files.add(folder);
    for (Path file : files) {
      setMode(file, Files.isExecutable(file));
    }
  }

  /** Does nothing to a link, or where files have no modes. */
  static void setMode(Path file, boolean executable) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (view != null && !Files.isSymbolicLink(file)) {
      view.setPermissions(PosixFilePermissions.fromString(executable ? "rwxr-xr-x" : "rw-r--r--"));
    }
  }

  /** Deletes a file or a folder, and follows no link. */
  static void delete(Path path) throws IOException {
    List<Path> files = new ArrayList<>(List.of(path));
    if (!Files.isSymbolicLink(path)) {
      files.addAll(of(path).values());
    }
    Collections.reverse(files);
    for (Path file : files) {
      // Windows deletes no read-only file, and jlink makes such.
      if (Files.getFileAttributeView(file, PosixFileAttributeView.class) == null
          && Files.isRegularFile(file, NOFOLLOW_LINKS)) {
        Files.getFileAttributeView(file, DosFileAttributeView.class).setReadOnly(false);
      }
      Files.deleteIfExists(file);
    }
  }

  /** A text that lies beside this class in its jar. */
  static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Tree.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  static String name(Path relative) {
    StringJoiner name = new StringJoiner("/");
    relative.forEach(part -> name.add(part.toString()));
    return name.toString();
  }
}
