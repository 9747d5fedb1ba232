package dev.keel.e2e.gl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShadersExampleIT {
  private static final Path GOLDEN = Path.of("src/test/golden/shaders.png");

  /** Versions of Mesa round differently, which can move a hard edge. */
  private static final int LEVELS = 4;

  private static final int ODD_PIXELS = 200;

  @AutoClose private final Display display = new Display(640, 360);
  @TempDir private Path folder;

  /** The second run has swaps, and a context like that of macOS: OpenGL 3.3 and little more. */
  @Test
  void itShowsItsGoldenImageAlsoThroughSwapsOnABareContext() throws IOException {
    BufferedImage plain = finish(demo().exec("c.wait 1"));
    if ("update".equals(System.getProperty("keel.golden"))) {
      ImageIO.write(plain, "png", GOLDEN.toFile());
    }
    assertThat(differing(plain, ImageIO.read(GOLDEN.toFile()), LEVELS)).isLessThan(ODD_PIXELS);

    BufferedImage bare =
        finish(
            demo()
                .env("MESA_GL_VERSION_OVERRIDE", "3.3")
                .env(
                    "MESA_EXTENSION_OVERRIDE",
                    "-GL_KHR_debug -GL_ARB_get_program_binary -GL_ARB_clip_control"
                        + " -GL_ARB_texture_storage")
                .exec("k.reload render-gl", "k.reload shaders"));
    assertThat(differing(bare, plain, 0)).isZero();
  }

  private Keel.Builder demo() {
    return Keel.demo(folder)
        .on(display)
        .with("shaders", "--fixed-step", "--frames", "12", "--screenshot", "shot.png")
        .with("-D", "window.width=640", "-D", "window.height=360", "-D", "loop.timeScale=4.2");
  }

  private BufferedImage finish(Keel.Builder command) throws IOException {
    Keel keel = command.finish();
    assertThat(keel.awaitExit()).isZero();
    assertThat(keel.output()).noneMatch(line -> line.startsWith("warning"));
    return ImageIO.read(folder.resolve("shot.png").toFile());
  }

  private static long differing(BufferedImage one, BufferedImage other, int levels) {
    int[] first = one.getRGB(0, 0, 640, 360, null, 0, 640);
    int[] second = other.getRGB(0, 0, 640, 360, null, 0, 640);
    return IntStream.range(0, first.length)
        .filter(
            at ->
                IntStream.of(0, 8, 16)
                    .map(shift -> (first[at] >> shift & 0xff) - (second[at] >> shift & 0xff))
                    .anyMatch(difference -> Math.abs(difference) > levels))
        .count();
  }
}
