package dev.keel.tools.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a new project starts as. Its sources are plain Java: package starter, class Starter. */
public enum Template {
  GAME,
  MOD,
  RENDERER;

  private static final Pattern NOT_CODE =
      Pattern.compile("\"(?:\\\\.|[^\"\\\\])*\"|//.*|(?s:/\\*.*?\\*/)");
  private static final Pattern TYPE_NAME = Pattern.compile("\\b[A-Z]\\w*");

  /** As the user types it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its files by path, with their placeholders. */
  SortedMap<String, byte[]> files() throws IOException {
    Path code;
    try {
      code = Path.of(Template.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
    if (Files.isDirectory(code)) {
      return filesUnder(code);
    }
    try (FileSystem jar = FileSystems.newFileSystem(code)) {
      return filesUnder(jar.getPath("/"));
    }
  }

  /** What its code declares or refers to, which a class of the same name would hide. */
  Set<String> typeNames() throws IOException {
    // Case does not tell files apart on Windows and macOS.
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    files()
        .forEach(
            (path, content) -> {
              if (path.endsWith(".java")) {
                String code = NOT_CODE.matcher(new String(content, UTF_8)).replaceAll(" ");
                TYPE_NAME.matcher(code).results().forEach(name -> names.add(name.group()));
              }
            });
    names.removeAll(Set.of("Starter", "StarterTest"));
    return names;
  }

  private SortedMap<String, byte[]> filesUnder(Path classes) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (String layer : new String[] {toString(), "common"}) {
      Path root = classes.resolve("dev/keel/tools/scaffold/" + layer);
      try (Stream<Path> found = Files.walk(root)) {
        for (Path file : found.filter(Files::isRegularFile).toList()) {
          String path = root.relativize(file).toString().replace('\\', '/');
          // Maven leaves a .gitignore out of a jar.
          files.merge(
              path.equals("gitignore") ? ".gitignore" : path,
              Files.readAllBytes(file),
              Template::joined);
        }
      }
    }
    return files;
  }

  private static byte[] joined(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }
}
