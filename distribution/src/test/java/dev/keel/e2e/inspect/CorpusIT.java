package dev.keel.e2e.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Public test files give the figures that other decoders found, in each {@code expected.tsv}. */
class CorpusIT {
  private static final Path CORPUS = Path.of("../../shared/corpus").toAbsolutePath().normalize();
  private static final List<String> EXACT =
      List.of(
          "width",
          "height",
          "depth",
          "frames",
          "mips",
          "layers",
          "faces",
          "format",
          "sha256_rgba8");
  private static final List<String> MEANS = List.of("mean_r", "mean_g", "mean_b", "mean_a");

  @TestFactory
  Stream<DynamicTest> everyImageGivesItsRow(@TempDir Path folder) throws IOException {
    assumeTrue(Files.isDirectory(CORPUS), "there is no corpus in " + CORPUS);
    Map<Path, Map<String, String>> rows = new LinkedHashMap<>();
    for (String set : List.of("png", "jpeg", "gif", "textures")) {
      readRows(CORPUS.resolve(set), rows);
    }
    String[] files = rows.keySet().stream().map(Path::toString).toArray(String[]::new);

    // The debug allocator reports on standard error what is never freed, stb's memory included.
    Inspection found =
        Inspection.of(
            Inspection.command(folder)
                .env(
                    "KEEL_JAVA_OPTS",
                    "-Duser.language=tr -Duser.country=TR -Dorg.lwjgl.util.DebugAllocator=true")
                .with(files));

    assertThat(found.column("file")).containsExactly(files);
    return found.objects().stream()
        .map(
            object -> {
              Path file = Path.of(object.getString("file"));
              return dynamicTest(
                  CORPUS.relativize(file).toString(), () -> compare(object, rows.get(file)));
            });
  }

  private static void readRows(Path set, Map<Path, Map<String, String>> rows) throws IOException {
    List<String> lines = Files.readAllLines(set.resolve("expected.tsv"));
    assertThat(lines).hasSizeGreaterThan(1);
    String[] keys = lines.get(0).split("\t", -1);
    for (String line : lines.subList(1, lines.size())) {
      String[] values = line.split("\t", -1);
      Map<String, String> row = new HashMap<>();
      IntStream.range(0, keys.length)
          .filter(i -> !values[i].equals("-"))
          .forEach(i -> row.put(keys[i], values[i]));
      rows.put(set.resolve(values[0]), row);
    }
  }

  private static void compare(Config found, Map<String, String> row) {
    assertThat(found.getString("kind")).as("%s", found).isEqualTo("image");
    for (String key : EXACT) {
      if (row.containsKey(key)) {
        assertThat(found.getString(key))
            .as("%s of %s", key, row.get("file"))
            .isEqualTo(row.get(key));
      }
    }
    for (int i = 0; i < MEANS.size() && row.containsKey(MEANS.get(i)); i++) {
      assertThat(found.getDoubleList("mean").get(i))
          .as("%s of %s", MEANS.get(i), row.get("file"))
          .isCloseTo(Double.parseDouble(row.get(MEANS.get(i))), within(tolerance(row)));
    }
  }

  /** The room that the corpus's README leaves, where a format does not fix the last bit. */
  private static double tolerance(Map<String, String> row) {
    String format = row.getOrDefault("format", "");
    String file = row.get("file");
    if (format.equals("RGBE") || format.endsWith("FLOAT")) {
      return 0.00001;
    }
    boolean widened = file.endsWith(".bmp") && format.equals("16bpp");
    return file.endsWith(".jpg") || format.startsWith("BC") || widened ? 1 : 0.0011;
  }
}
