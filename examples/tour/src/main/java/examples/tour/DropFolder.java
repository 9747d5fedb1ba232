package examples.tour;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Does what a user does with a file manager: puts jars, good and bad, into a watched folder. */
record DropFolder(Path folder, Path example) {
  static final List<String> MODS = List.of("sunset.jar", "wingmen.jar");
  static final String TRUNCATED = "truncated.jar";
  static final String FAULTY = "arcade-faulty.jar";

  void dropMods() throws IOException {
    for (String mod : MODS) {
      Files.copy(example.resolve("mods").resolve(mod), folder.resolve(mod));
    }
  }

  void empty() throws IOException {
    Files.delete(folder.resolve(FAULTY));
    Files.delete(folder.resolve(TRUNCATED));
    for (String mod : MODS) {
      Files.delete(folder.resolve(mod));
    }
  }

  /** The first half of the game, as a broken download leaves it. */
  void dropTruncated() throws IOException {
    byte[] whole = Files.readAllBytes(game());
    Files.write(folder.resolve(TRUNCATED), Arrays.copyOf(whole, whole.length / 2));
  }

  /** A version of the game with a misspelt setting, so that it throws when it starts. */
  void dropFaulty() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile original = new ZipFile(game().toFile());
        ZipOutputStream copy = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : original.stream().toList()) {
        byte[] content = original.getInputStream(entry).readAllBytes();
        if (entry.getName().equals("reference.conf")) {
          content = new String(content, UTF_8).replace("fireRate", "fierRate").getBytes(UTF_8);
        }
        copy.putNextEntry(new ZipEntry(entry.getName()));
        copy.write(content);
      }
    }
    Files.write(folder.resolve(FAULTY), bytes.toByteArray());
  }

  private Path game() {
    return example.resolve("plugins/arcade.jar");
  }
}
