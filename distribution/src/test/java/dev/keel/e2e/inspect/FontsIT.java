package dev.keel.e2e.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.typesafe.config.Config;
import dev.keel.e2e.Keel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FontsIT {
  private static final Path CORPUS =
      Path.of("../../shared/corpus/fonts").toAbsolutePath().normalize();

  @TempDir Path folder;

  @Test
  void aFontIsKnownByItsContentAndADamagedOneGetsItsCause() throws IOException {
    byte[] font;
    try (JarFile jar = new JarFile(Keel.shipped("text").toFile());
        InputStream in =
            jar.getInputStream(jar.getEntry("dev/keel/text/fonts/DejaVuSansMono.ttf"))) {
      font = in.readAllBytes();
    }
    Files.write(folder.resolve("mono.bin"), font);
    Files.write(folder.resolve("cut.ttf"), Arrays.copyOf(font, 5000));
    Files.writeString(folder.resolve("page.otf"), "<html>Not found</html>");

    Inspection found =
        Inspection.of(Inspection.command(folder).with("mono.bin", "cut.ttf", "page.otf"));

    assertThat(found.status()).isOne();
    assertThat(found.column("kind")).containsExactly("font", "error", "error");
    assertThat(found.column("family").get(0)).isEqualTo("DejaVu Sans Mono");
    assertThat(found.column("message").get(1)).contains("cut short");
    assertThat(found.column("message").get(2)).contains("not a TrueType, OpenType or BDF font");
  }

  @Test
  void everyFontOfTheCorpusGivesItsRow() throws IOException {
    assumeTrue(Files.isDirectory(CORPUS), "there is no corpus in " + CORPUS);
    List<String[]> rows =
        Files.readAllLines(CORPUS.resolve("expected.tsv")).stream()
            .skip(1)
            .map(row -> row.split("\t", -1))
            .toList();
    List<String[]> first = rows.stream().filter(row -> row[1].equals("0")).toList();
    String[] files =
        first.stream().map(row -> CORPUS.resolve(row[0]).toString()).toArray(String[]::new);

    Inspection found =
        Inspection.of(
            Inspection.command(folder)
                .with(files)
                .with(CORPUS.resolve("spleen-8x16.bdf").toString()));

    assertThat(found.status()).isZero();
    assertThat(found.column("kind"))
        .hasSize(first.size() + 1)
        .hasSizeGreaterThan(10)
        .containsOnly("font");
    for (int i = 0; i < first.size(); i++) {
      String[] row = first.get(i);
      Config font = found.objects().get(i);
      assertThat(List.of("family", "style", "units_per_em", "glyphs"))
          .map(font::getString)
          .containsExactly(row[2], row[3], row[4], row[5]);
      assertThat(font.getLong("faces"))
          .isEqualTo(rows.stream().filter(other -> other[0].equals(row[0])).count());
    }
    assertThat(found.column("family")).endsWith("Spleen");
  }
}
