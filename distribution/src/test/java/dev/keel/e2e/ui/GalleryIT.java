package dev.keel.e2e.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.keel.api.draw.Pixels;
import dev.keel.api.input.Key;
import dev.keel.api.input.MouseButton;
import dev.keel.api.ui.Ink;
import dev.keel.api.ui.Theme;
import dev.keel.e2e.Keel;
import dev.keel.testkit.PluginJar;
import dev.keel.testkit.TestEngine;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The example {@code widgets}: its pictures, and what swaps do to them. */
class GalleryIT {
  @RegisterExtension
  final TestEngine engine =
      new TestEngine(PluginJar.of(Keel.HOME.resolve("examples/widgets/plugins/widgets.jar")));

  @Test
  void itLooksAsItShouldAtOneAndTwoPixelsToAUnit() {
    engine.step(2);
    engine.mouse().click(700, 233);
    chord(Key.LEFT_CONTROL, Key.LEFT_SHIFT, Key.LEFT);
    engine.mouse().moveTo(120, 300);
    engine.step(32);
    engine.assertScreenshot("widgets");

    engine.set("window.scale", 2);
    chooseTheme(1);
    engine.mouse().click(700, 350);
    engine.step(10);
    engine.assertScreenshot("widgets-light-2x");
  }

  @Test
  void swapsInTheMiddleOfEverythingChangeNoPixel() {
    List<byte[]> undisturbed = sitting(List.of());
    engine.restart();
    List<byte[]> swapped = sitting(List.of("ui", "widgets"));

    for (int i = 0; i < undisturbed.size(); i++) {
      assertThat(Arrays.mismatch(undisturbed.get(i), swapped.get(i)))
          .as("picture " + i)
          .isNegative();
    }
    assertThat(engine.screenshot().get(640, 450))
        .as("the picker's rim")
        .isEqualTo(Theme.DARK.get(Ink.POPUP));
    assertThat(engine.run("k.leaks")).contains("No retired class loader is alive.");
  }

  @Test
  void aThemeFollowsItsFileAndOutlastsAMistakeInIt() throws IOException {
    Path file =
        Files.createDirectories(engine.dataFolder().resolve("assets/widgets"))
            .resolve("ember.theme");
    engine.step(2);
    chooseTheme(2);
    assertThat(windowColor()).isEqualTo(0x231815ff);

    Files.writeString(file, "colors.window = \"#102030\"");
    engine.stepUntil(() -> engine.frames() % 50 == 0 && windowColor() == 0x102030ff);
    Files.writeString(file, "colors.windw = \"#405060\"");
    engine.stepUntil(
        () ->
            engine.output().stream()
                .anyMatch(
                    line -> line.contains("line 1") && line.contains("did you mean window?")));
    assertThat(windowColor()).isEqualTo(0x102030ff);
  }

  @Test
  void aLoadBringsBackTheGamesTextAndLeavesTheFieldFocused() {
    engine.step(2);
    engine.mouse().click(800, 233);
    engine.step(2);
    int[] saved = nameField();
    engine.run("s.save one");
    engine.keyboard().type(" II");
    engine.step(2);
    assertThat(nameField()).isNotEqualTo(saved);
    engine.run("s.load one");
    engine.step(2);
    assertThat(nameField()).isEqualTo(saved);
  }

  @Test
  void anUnchangedUiAllocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    engine.step(2);
    engine.mouse().click(700, 350);
    engine.mouse().moveTo(120, 300);
    engine.step(100);
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 3; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      engine.step(100);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    // The smallest object in every frame would make 1,600 bytes.
    assertThat(least).isLessThan(1600);
  }

  /** Leaves things half done at each pause, and returns the pictures after it. */
  private List<byte[]> sitting(List<String> swapped) {
    List<byte[]> pictures = new ArrayList<>();
    Runnable pause =
        () -> {
          long until = engine.frames() + 24;
          swapped.forEach(engine::reload);
          engine.step((int) (until - engine.frames()));
          pictures.add(engine.screenshot().bytes());
        };
    engine.step(2);
    engine.mouse().moveTo(1000, 500);
    engine.mouse().scroll(0, -7.5f);
    engine.mouse().click(880, 93);
    engine.mouse().click(700, 233);
    engine.keyboard().type(" the Second");
    chord(Key.LEFT_SHIFT, Key.LEFT);
    engine.mouse().moveTo(600, 48);
    engine.mouse().press(MouseButton.LEFT);
    engine.mouse().moveBy(-150, 20);
    engine.step(3);
    pause.run(); // In a drag.

    engine.mouse().moveBy(250, -20);
    engine.mouse().release(MouseButton.LEFT);
    engine.mouse().click(850, 233);
    chord(Key.LEFT_CONTROL, Key.Z);
    chord(Key.LEFT_SHIFT, Key.HOME);
    engine.step(3);
    pause.run(); // With a selection, after an undo.

    for (int i = 0; i < 3; i++) {
      chord(Key.TAB);
    }
    for (int i = 0; i < 5; i++) {
      chord(Key.ENTER); // Each takes two frames.
      chord(Key.ESCAPE);
    }
    for (Key key : List.of(Key.ENTER, Key.LEFT, Key.DOWN, Key.TAB, Key.RIGHT)) {
      chord(key);
    }
    engine.step();
    pause.run(); // With keys waiting.
    pause.run(); // With a popup open.
    return pictures;
  }

  private void chooseTheme(int index) {
    engine.mouse().click(300, 140);
    engine.step(2);
    engine.mouse().click(300, 178 + 26 * index);
    engine.step(2);
  }

  /** A row of pixels through the ship's name and its focus ring, just after the caret has moved. */
  private int[] nameField() {
    chord(Key.END);
    engine.step();
    Pixels picture = engine.screenshot();
    return IntStream.range(530, 825).map(x -> picture.get(x, 231)).toArray();
  }

  private int windowColor() {
    return engine.screenshot().get(38, 200);
  }

  private void chord(Key... keys) {
    Arrays.stream(keys).forEach(engine.keyboard()::press);
    Arrays.stream(keys).forEach(engine.keyboard()::release);
  }
}
