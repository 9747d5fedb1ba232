package dev.keel.e2e.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One launched engine, to which more and more text comes. */
class TextWindowIT {
  private static final String LATIN =
      """
      package latin;
      import dev.keel.api.*;
      import dev.keel.api.text.*;
      public class Latin implements Plugin {
        public void start(PluginContext context) {
          Text text = context.require(Text.class);
          context.onDraw(canvas -> text.draw(canvas, "Déjà vu, (at) 3.50 a time!", 600, 10, TextStyle.DEFAULT, 99));
        }
      }""";

  @TempDir Path folder;

  @Test
  void librariesLoadWhenTextNeedsThemAndOpenGlDrawsAsSoftwareDoes() throws IOException {
    Path classes = folder.resolve("classes.log");
    try (Display display = new Display();
        Keel keel =
            Keel.run(folder)
                .on(display)
                .with("-Dloop.timeScale=0")
                .env("KEEL_JAVA_OPTS", "-Xlog:class+load:file=" + classes)
                .start()) {
      keel.ask("c.wait 3");
      assertThat(Files.readString(classes))
          .doesNotContain("com.ibm.icu", "util.freetype.FreeType ", "util.harfbuzz.HarfBuzz ");
      assertThat(natives(keel)).doesNotContain("libfreetype.so\n", "libharfbuzz.so\n");

      JarBuilder.plugin(LATIN).writeTo(keel.plugins().resolve("latin.jar"));
      keel.await("latin");
      keel.ask("c.wait 3");
      assertThat(natives(keel)).contains("libfreetype.so\n", "libharfbuzz.so\n");
      assertThat(Files.readString(classes))
          .contains("dev.keel.text.unicode.LatinBreaks")
          .doesNotContain("com.ibm.icu");

      keel.ask("k.install " + Keel.HOME.resolve("examples/text/plugins/text.jar"), "c.wait 5");
      keel.ask(
          "r.screenshot gl.png",
          "k.reload text",
          "k.reload render-gl",
          "c.wait 2",
          "r.screenshot again.png");
      keel.ask("r.renderer soft", "c.wait 2", "r.screenshot soft.png");
      assertThat(Files.readString(classes)).contains("com.ibm.icu");
      assertThat(distance("gl.png", "again.png")).isZero();
      assertThat(distance("gl.png", "soft.png")).isLessThanOrEqualTo(2);
      assertThat(keel.ask("k.leaks")).containsExactly("No retired class loader is alive.");
      assertThat(keel.quit()).isZero();
      assertThat(keel.errors()).isEmpty();
    }
  }

  /** The system's own libraries have a version after their names. */
  private static String natives(Keel keel) throws IOException {
    return Files.readString(Path.of("/proc/" + keel.pid() + "/maps"));
  }

  /** The greatest difference in any channel of any pixel. */
  private int distance(String first, String second) throws IOException {
    int[] one = pixels(first);
    int[] other = pixels(second);
    assertThat(IntStream.of(one).distinct().count()).isGreaterThan(500);
    return IntStream.range(0, 3 * one.length)
        .map(
            i ->
                Math.abs((one[i / 3] >> (i % 3 * 8) & 0xff) - (other[i / 3] >> (i % 3 * 8) & 0xff)))
        .max()
        .orElseThrow();
  }

  private int[] pixels(String name) throws IOException {
    BufferedImage image = ImageIO.read(folder.resolve(name).toFile());
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
