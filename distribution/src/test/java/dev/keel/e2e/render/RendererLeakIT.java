package dev.keel.e2e.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.e2e.render.scenes.Scene;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What renderers hold: objects on the device, threads, class loaders and garbage. */
class RendererLeakIT {
  private static final String NO_LEAK = "No retired class loader is alive.";

  @AutoClose private static final Display DISPLAY = new Display(320, 240);

  @TempDir private Path folder;

  @Test
  void twoHundredSwapsLeaveNothingBehind() {
    Scene scene = Scene.named("many textures in turn");
    try (Stage stage = Stage.on(DISPLAY, folder, 1, "-D", "render.soft.threads=3")) {
      Keel keel = stage.keel();
      stage.play(scene);
      String objects = stage.answer("probe.objects");
      assertThat(objects).contains("TEXTURES=21", "PROGRAMS=2");

      for (int round = 0; round < 4; round++) {
        // Most swaps have a scene whose shader a software driver prepares quickly.
        stage.play(Scene.named("partial update"));
        reload(keel, "render-gl", 49);
        stage.play(scene);
        reload(keel, "render-gl", 1);
        Pictures.assertShows(stage.screenshot(), scene);
        stage.use("soft");
        reload(keel, "render-soft", 5);
        assertThat(stage.answer("probe.threads")).isEqualTo("2");
        stage.use("gl");
      }

      assertThat(stage.answer("probe.objects")).isEqualTo(objects);
      assertThat(stage.answer("probe.threads")).isEqualTo("0");
      assertThat(stage.answer("probe.state")).isEqualTo("{}");
      assertThat(stage.answer("k.leaks")).isEqualTo(NO_LEAK);
      Pictures.assertShows(stage.screenshot(), scene);

      keel.ask("k.stop render-soft", "k.stop render-gl");
      assertThat(stage.answer("probe.objects")).isEqualTo("{}");
    }
  }

  @Test
  void theChecksSeeALeakOfEveryKind() {
    try (Stage stage = Stage.on(DISPLAY, folder, 1)) {
      stage
          .keel()
          .ask(
              "probe.pin",
              "k.reload render-gl",
              "k.stop render-soft",
              "k.stop render-gl",
              "probe.leak");

      assertThat(stage.keel().ask("k.leaks"))
          .doesNotContain(NO_LEAK)
          .anyMatch(line -> line.contains("render-gl"));
      assertThat(stage.answer("probe.objects"))
          .isEqualTo(
              "{TEXTURES=1, BUFFERS=1, ARRAYS=1, PROGRAMS=1, SHADERS=1, FRAMEBUFFERS=1, RENDERBUFFERS=1}");
    }
  }

  @Test
  void glHoldsNothingOnStandbyAndFreesTexturesThatTheGameDropped() {
    try (Stage stage = Stage.on(DISPLAY, folder, 1)) {
      stage.play(Scene.named("many textures in turn"));
      assertThat(stage.answer("probe.objects")).contains("TEXTURES=21");

      stage.play(Scene.named("background"));
      String objects = "TEXTURES";
      for (int attempt = 0; attempt < 20 && objects.contains("TEXTURES"); attempt++) {
        stage.keel().ask("probe.collect");
        objects = stage.answer("probe.objects");
      }
      assertThat(objects).doesNotContain("TEXTURES");

      stage.use("soft");
      // These two are the window's, through which it shows what soft has drawn.
      assertThat(stage.answer("probe.objects")).isEqualTo("{TEXTURES=1, FRAMEBUFFERS=1}");
    }
  }

  @Test
  void renderingAllocatesNothing() {
    try (Stage stage = Stage.on(DISPLAY, folder, 1, "-D", "render.soft.threads=1")) {
      for (String renderer : List.of("gl", "soft")) {
        stage.use(renderer);
        for (String scene :
            List.of(
                "many textures in turn", "partial update with mipmaps", "tiles without seams")) {
          stage.play(Scene.named(scene));
          stage.keel().ask("probe.allocated", "c.wait 20");

          assertThat(stage.answer("probe.allocated")).as("%s: %s", renderer, scene).isEqualTo("0");
        }
      }
    }
  }

  private static void reload(Keel keel, String bundle, int times) {
    assertThat(keel.ask(Collections.nCopies(times, "k.reload " + bundle).toArray(String[]::new)))
        .hasSize(times)
        .allMatch(line -> line.startsWith("Swapped " + bundle + " "));
  }
}
