package dev.keel.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.Plugin;
import dev.keel.tools.build.Jars;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The files of a jar that is being put together. */
final class JarContent {
  static final String PLUGIN_LIST = "META-INF/services/" + Plugin.class.getName();

  final SortedMap<String, byte[]> files = new TreeMap<>();

  /** The files of a jar or a folder whose names start with {@code prefix}. */
  static JarContent of(Path source, String prefix) throws IOException {
    JarContent content = new JarContent();
    if (Files.isDirectory(source)) {
      return content.addFolder(source.resolve(prefix), prefix);
    }
    try (ZipFile zip = new ZipFile(source.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && entry.getName().startsWith(prefix)) {
          content.files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
        }
      }
    }
    return content;
  }

  /** Adds the files of a folder, if it exists, under {@code prefix}. */
  JarContent addFolder(Path folder, String prefix) throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> tree = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : tree.filter(Files::isRegularFile).toList()) {
          String name = folder.relativize(file).toString();
          files.put(
              prefix + name.replace(folder.getFileSystem().getSeparator(), "/"),
              Files.readAllBytes(file));
        }
      }
    }
    return this;
  }

  /** Adds one of the kit's own classes, and makes it the jar's only plugin. */
  JarContent addPlugin(String className) throws IOException {
    String file = className.replace('.', '/') + ".class";
    try (InputStream in = JarContent.class.getResourceAsStream("/" + file)) {
      files.put(file, Objects.requireNonNull(in, file).readAllBytes());
    }
    return addText(PLUGIN_LIST, className + "\n");
  }

  JarContent addText(String name, String text) {
    files.put(name, text.getBytes(UTF_8));
    return this;
  }

  byte[] toJar() throws IOException {
    return Jars.of(files, Deflater.NO_COMPRESSION);
  }
}
