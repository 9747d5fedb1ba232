package dev.keel.e2e.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.Pixels;
import dev.keel.e2e.Keel;
import dev.keel.e2e.text.probe.Scrolls;
import dev.keel.e2e.text.probe.Sign;
import dev.keel.testkit.PluginJar;
import dev.keel.testkit.TestEngine;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

class TextIT {
  @Test
  void theExampleLooksAsItShould() {
    PluginJar example = PluginJar.of(Keel.HOME.resolve("examples/text/plugins/text.jar"));
    try (TestEngine engine = new TestEngine(example)) {
      engine.step(20);
      engine.assertScreenshot("text");
    }
  }

  @Test
  void whatAGameHoldsDrawsTheSamePixelsThroughEverySwapAndASave() throws IOException {
    try (TestEngine engine = engine()) {
      byte[] before = frame(engine);
      assertThat(engine.kept(Sign.class).kept.width()).isGreaterThan(30);

      for (String bundle : new String[] {"text", "render-soft", "assets"}) {
        engine.reload(bundle);
        assertThat(frame(engine)).as("after %s", bundle).isEqualTo(before);
      }
      engine.reload(Sign.class);
      assertThat(frame(engine)).isEqualTo(before);
      assertThat(engine.output()).noneMatch(line -> line.contains("warning"));
      assertThat(engine.run("k.leaks")).containsExactly("No retired class loader is alive.");

      engine.run("s.save one");
      engine.restart();
      assertThat(frame(engine)).as("its markup has another number").isNotEqualTo(before);
      engine.run("s.load one");
      assertThat(frame(engine)).isEqualTo(before);
      assertThat(engine.output())
          .noneMatch(line -> line.matches(".*warning: (fromAsset|markup).*"));
    }
  }

  @Test
  void aFontReloadsLiveUnderALayoutAndADamagedFileLeavesTheLastGoodOne() throws IOException {
    try (TestEngine engine = engine()) {
      byte[] sans = frame(engine);
      Path file =
          Files.createDirectories(engine.dataFolder().resolve("assets")).resolve("sign.font");

      Files.write(file, font("DejaVuSansMono"));
      engine.stepUntil(() -> engine.kept(Sign.class).kept.width() > 80);
      byte[] mono = frame(engine);
      assertThat(mono).isNotEqualTo(sans);

      Files.write(file, Arrays.copyOf(font("DejaVuSans"), 100_000));
      engine.stepUntil(
          () ->
              engine.output().stream()
                  .anyMatch(
                      line ->
                          line.matches(
                              ".*sign.font: the font is cut short.*last good version stays")));
      assertThat(frame(engine)).isEqualTo(mono);

      engine.set("text.gamma", 2);
      assertThat(frame(engine)).isNotEqualTo(mono);
    }
  }

  @Test
  void aCacheThatIsTooSmallForEachFrameIsReportedOnce() {
    try (TestEngine engine =
        new TestEngine(PluginJar.of(Scrolls.class))
            .set("window.width", 320)
            .set("window.height", 180)) {
      engine.step(10);
      assertThat(engine.output()).noneMatch(line -> line.contains("more text than the cache"));

      engine.set("text.cache.characters", 1000);
      engine.reload("text");
      engine.step(20);
      assertThat(engine.output())
          .filteredOn(line -> line.contains("more text than the cache of 1000 characters"))
          .hasSize(1);
    }
  }

  private static TestEngine engine() throws IOException {
    TestEngine engine =
        new TestEngine(PluginJar.of(Sign.class).with("assets/sign.font", font("DejaVuSans")))
            .set("window.width", 320)
            .set("window.height", 180);
    engine.step(2);
    return engine;
  }

  private static byte[] frame(TestEngine engine) {
    engine.step(2);
    Pixels pixels = engine.screenshot();
    return pixels.bytes();
  }

  private static byte[] font(String name) throws IOException {
    try (JarFile jar = new JarFile(Keel.shipped("text").toFile());
        InputStream in = jar.getInputStream(jar.getEntry("dev/keel/text/fonts/" + name + ".ttf"))) {
      return in.readAllBytes();
    }
  }
}
