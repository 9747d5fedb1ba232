package dev.keel.text;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Public test files that lie beside the project. Without them a test is skipped. */
final class Corpus {
  private static final Path HOME = Path.of("../../../shared/corpus").toAbsolutePath().normalize();

  private Corpus() {}

  static Path path(String name) {
    assumeTrue(Files.isDirectory(HOME), "there is no corpus in " + HOME);
    return HOME.resolve(name);
  }

  static List<String> cases(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  static String text(String codePoints) {
    int[] all =
        Arrays.stream(codePoints.replace("U+", "").strip().split("[ ,]+"))
            .mapToInt(hex -> Integer.parseInt(hex, 16))
            .toArray();
    return new String(all, 0, all.length);
  }
}
