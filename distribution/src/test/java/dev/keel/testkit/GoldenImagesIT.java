package dev.keel.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.assets.Images;
import dev.keel.api.draw.Pixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** In a project of its own, so that recording the real golden images changes nothing here. */
class GoldenImagesIT {
  private static final int GREY = 0x808080ff;
  private static final Pixels PLAIN = Pixels.generate(4, 3, (x, y) -> GREY);
  private static final Pixels SPOTTED =
      Pixels.generate(4, 3, (x, y) -> x == 1 && y == 2 ? 0x808a80ff : GREY);

  @RegisterExtension final TestEngine engine = new TestEngine();
  @TempDir Path project;

  @Test
  void aPictureIsRecordedOnlyOnRequestAndAMismatchNamesWhatItWrote() throws IOException {
    Path golden = project.resolve("src/test/golden/niveau é/1.png");
    Path actual = project.resolve("target/golden/niveau é/1.actual.png");
    Path difference = project.resolve("target/golden/niveau é/1.difference.png");
    GoldenImages checking = new GoldenImages(project, engine.service(Images.class), false);
    GoldenImages updating = new GoldenImages(project, engine.service(Images.class), true);
    String name = "niveau é/1";

    assertThatThrownBy(() -> checking.check(name, PLAIN, Tolerance.DEFAULT))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "has no golden image", "-Dkeel.golden=update", "" + golden, "" + actual)
        .hasMessageNotContaining("difference");
    assertThat(golden).doesNotExist();
    assertThat(actual).isNotEmptyFile();

    updating.check(name, PLAIN, Tolerance.DEFAULT);
    checking.check(name + ".png", PLAIN, Tolerance.EXACT);
    assertThat(actual).doesNotExist();
    byte[] recorded = Files.readAllBytes(golden);

    assertThatThrownBy(() -> checking.check(name, SPOTTED, new Tolerance(9, 0)))
        .hasMessageContainingAll(
            "in 1 of 4x3 pixels, by up to 10 levels", "" + actual, "" + difference);
    assertThat(ImageIO.read(actual.toFile()).getRGB(1, 2)).isEqualTo(0xff808a80);
    assertThat(ImageIO.read(difference.toFile()).getRGB(1, 2)).isEqualTo(0xffff0000);
    assertThat(ImageIO.read(difference.toFile()).getRGB(0, 0)).isEqualTo(0xffcfcfcf);
    checking.check(name, SPOTTED, new Tolerance(10, 0));
    checking.check(name, SPOTTED, new Tolerance(0, 1));
    updating.check(name, SPOTTED, new Tolerance(10, 0));
    assertThat(golden).hasBinaryContent(recorded);
    assertThat(difference).doesNotExist();

    Pixels wider = Pixels.generate(5, 3, (x, y) -> GREY);
    assertThatThrownBy(() -> checking.check(name, wider, new Tolerance(255, 100)))
        .hasMessageContaining("is 5x3, but its golden image is 4x3");

    Files.writeString(golden, "version of a file that was never fetched");
    assertThatThrownBy(() -> checking.check(name, PLAIN, Tolerance.DEFAULT))
        .hasMessageContainingAll("cannot be read", "1.png");
    updating.check(name, PLAIN, Tolerance.DEFAULT);
    assertThat(golden).hasBinaryContent(recorded);

    for (String bad : List.of("", "../up", "/root", "a//b", "c:\\d", ".png")) {
      assertThatThrownBy(() -> updating.check(bad, PLAIN, Tolerance.DEFAULT))
          .hasMessageContaining("cannot name a golden image");
    }
  }
}
