package dev.keel.tools.ship;

import static java.util.stream.Collectors.toSet;

import dev.keel.api.support.TextFiles;
import dev.keel.kernel.jar.JarName;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A jar's files, in memory. */
final class Jar {
  private final Path file;
  private final SortedMap<String, byte[]> entries = new TreeMap<>();
  private final Attributes headers;
  private @Nullable List<ClassFile> classes;

  Jar(Path file) throws IOException {
    this.file = file;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory()) {
          try (InputStream in = zip.getInputStream(entry)) {
            entries.put(entry.getName(), in.readAllBytes());
          }
        }
      }
      byte[] manifest = entries.getOrDefault(JarFile.MANIFEST_NAME, new byte[0]);
      headers = new Manifest(new ByteArrayInputStream(manifest)).getMainAttributes();
    } catch (IOException | IllegalArgumentException e) {
      String cause = e instanceof IOException failure ? TextFiles.cause(failure) : e.getMessage();
      throw new IOException(file + ": it cannot be read as a jar: " + cause, e);
    }
  }

  static List<Jar> all(List<Path> files) throws IOException {
    List<Jar> jars = new ArrayList<>();
    for (Path file : files) {
      jars.add(new Jar(file));
    }
    return jars;
  }

  Path file() {
    return file;
  }

  String fileName() {
    return file.getFileName().toString();
  }

  /** Its file's name without the version. */
  String stem() {
    return JarName.of(file).stem();
  }

  SortedMap<String, byte[]> entries() {
    return entries;
  }

  /** Empty if its manifest does not have it. */
  String header(String name) {
    return Objects.requireNonNullElse(headers.getValue(name), "").strip();
  }

  /** A file that only looks like a class is passed over: no Java could load it either. */
  Optional<ClassFile> classFile(String name) {
    byte[] bytes = entries.get(name + ".class");
    try {
      return bytes == null ? Optional.empty() : Optional.of(new ClassFile(bytes));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  List<ClassFile> classes() {
    if (classes == null) {
      classes =
          entries.keySet().stream()
              .filter(name -> name.endsWith(".class") && !name.endsWith("module-info.class"))
              .flatMap(name -> classFile(name.substring(0, name.lastIndexOf('.'))).stream())
              .toList();
    }
    return classes;
  }

  /** The packages of its classes. */
  Set<String> packages() {
    return classes().stream().map(type -> ClassFile.packageOf(type.name())).collect(toSet());
  }

  /** The types that its classes name. */
  Set<String> types() {
    return classes().stream().flatMap(type -> type.types().stream()).collect(toSet());
  }
}
