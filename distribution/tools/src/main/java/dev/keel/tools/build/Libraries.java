package dev.keel.tools.build;

import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The jars on a class path, by package. What is read from them is kept, and no jar stays open
 * between builds, so that each can be overwritten or deleted on any system.
 */
final class Libraries {
  private final List<Path> jars;
  private final Map<Path, ZipFile> open = new HashMap<>();
  private final Map<String, List<Entry>> packages = new HashMap<>();
  private final List<Path> watched;
  private @Nullable Map<Path, Long> checksums;

  /** A file in one of the jars. */
  final class Entry {
    private final Path jar;
    private final String path;
    private byte @Nullable [] bytes;

    private Entry(Path jar, String path) {
      this.jar = jar;
      this.path = path;
    }

    String path() {
      return path;
    }

    boolean isClass() {
      return path.endsWith(".class");
    }

    byte[] read() throws IOException {
      if (bytes == null) {
        ZipFile zip = open(jar);
        ZipEntry entry = zip.getEntry(path);
        if (entry == null) {
          throw new IOException(jar + ": changed during the build");
        }
        try (InputStream in = zip.getInputStream(entry)) {
          bytes = in.readAllBytes();
        }
      }
      return bytes;
    }
  }

  /**
   * @param fixed the jars that do not change while this process runs, which come first
   */
  Libraries(List<Path> fixed, List<Path> watched) {
    this.watched = watched;
    jars = new ArrayList<>(fixed);
    jars.addAll(watched);
  }

  /** Looks at the jars again, and returns whether their content differs from the last time. */
  boolean refresh(List<Problem> problems) {
    Map<Path, Long> now = new HashMap<>();
    for (Path jar : watched) {
      long sum = 0;
      for (ZipEntry entry : entries(jar, problems)) {
        sum = sum * 1_000_003 + entry.getCrc() + ((long) entry.getName().hashCode() << 32);
      }
      now.put(jar, sum);
    }
    if (!problems.isEmpty() || now.equals(checksums)) {
      return false;
    }
    packages.clear();
    for (Path jar : jars) {
      for (ZipEntry entry : entries(jar, problems)) {
        String path = entry.getName();
        if (!entry.isDirectory()) {
          String name = path.substring(0, Math.max(0, path.lastIndexOf('/'))).replace('/', '.');
          packages.computeIfAbsent(name, key -> new ArrayList<>()).add(new Entry(jar, path));
        }
      }
    }
    checksums = problems.isEmpty() ? now : null;
    return true;
  }

  /** The files directly in a package, in the order of the class path. */
  List<Entry> list(String packageName) {
    return packages.getOrDefault(packageName, List.of());
  }

  /** Closes the jars until they are needed again. */
  void release() {
    for (ZipFile zip : open.values()) {
      try {
        zip.close();
      } catch (IOException ignored) {
        // Nothing was written, so nothing is lost.
      }
    }
    open.clear();
  }

  private List<? extends ZipEntry> entries(Path jar, List<Problem> problems) {
    try {
      return Collections.list(open(jar).entries());
    } catch (IOException e) {
      problems.add(new Problem(jar, 0, 0, "cannot be read as a jar: " + TextFiles.cause(e), ""));
      return List.of();
    }
  }

  private ZipFile open(Path jar) throws IOException {
    ZipFile zip = open.get(jar);
    if (zip == null) {
      zip = new ZipFile(jar.toFile());
      open.put(jar, zip);
    }
    return zip;
  }
}
