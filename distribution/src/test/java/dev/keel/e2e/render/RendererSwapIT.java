package dev.keel.e2e.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Pixels;
import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.e2e.render.scenes.Scene;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Renderers come and go under a running game. */
class RendererSwapIT {
  private static final String FRAGMENT_SHADER = "dev/keel/render/gl/sprite.frag";
  private static final String VERTEX_SHADER = "dev/keel/render/gl/sprite.vert";
  private static final String LAST_STATEMENT = "keelColor();";

  @AutoClose private static final Display DISPLAY = new Display(320, 240);

  /** Its texture was updated in an earlier frame, so a new renderer must not miss that. */
  private final Scene scene = Scene.named("many updates");

  @TempDir private Path folder;

  @Test
  void glGivesWayToSoftAndComesBackInTheSameWindow() {
    try (Stage stage = start()) {
      String window = DISPLAY.window(stage.keel());
      assertDraws(stage, "gl");

      for (String renderer : List.of("soft", "gl")) {
        stage.use(renderer);
        assertDraws(stage, renderer);
        assertThat(DISPLAY.window(stage.keel())).isEqualTo(window);
      }
    }
  }

  @Test
  void aChangedShaderChangesThePictureAndABrokenOneIsRolledBack() throws IOException {
    Path watched = glJar().writeTo(folder.resolve("plugins/keel-render-gl.jar"));
    Pixels redForGreen =
        Pixels.generate(
            Scene.WIDTH,
            Scene.HEIGHT,
            (x, y) -> x >= 100 || y >= 100 ? Colors.BLACK : x == y ? 0xff0000ff : 0x00ff00ff);
    try (Stage stage = start()) {
      String window = DISPLAY.window(stage.keel());
      assertDraws(stage, "gl");

      // Saved as an editor on Windows might: with a byte-order mark and CRLF.
      Files.write(
          watched,
          glJar()
              .replace(FRAGMENT_SHADER, LAST_STATEMENT, "keelColor().grba;")
              .replace(FRAGMENT_SHADER, "#version", "\uFEFF#version")
              .replace(FRAGMENT_SHADER, "\n", "\r\n")
              .bytes());
      stage.keel().await("render-gl.* ms");
      stage.keel().ask("c.wait 5");
      Pictures.assertClose("changed", stage.screenshot(), redForGreen, 0);
      String objects = stage.answer("probe.objects");

      for (Breakage breakage : breakages()) {
        Files.write(watched, breakage.jar.bytes());
        stage.keel().await("keel-render-gl\\.jar.*" + breakage.message);

        assertThat(stage.renderer()).isEqualTo("gl");
        Pictures.assertClose("rolled back", stage.screenshot(), redForGreen, 0);
        Pictures.assertClose("on screen", Pictures.of(DISPLAY.capture(window)), redForGreen, 0);
        assertThat(stage.answer("probe.objects")).isEqualTo(objects);
      }
    }
  }

  @Test
  void softTakesOverWhileGlIsStoppedRemovedOrThrowing() {
    try (Stage stage = start()) {
      stage.keel().ask("k.stop render-gl");
      assertDraws(stage, "soft");
      stage.keel().ask("k.start render-gl");
      assertDraws(stage, "gl");

      assertThat(stage.keel().ask("c.wait 5", "probe.sabotage", "c.wait 3"))
          .singleElement()
          .asString()
          .contains("render-gl", "vertices");
      assertDraws(stage, "soft");
      stage.keel().ask("k.start render-gl");
      assertDraws(stage, "gl");

      stage.keel().ask("k.uninstall render-gl");
      assertDraws(stage, "soft");
    }
  }

  @Test
  void aShaderThatIsBrokenAtTheStartGivesWayToTheShippedOne() {
    breakages().get(0).jar.writeTo(folder.resolve("plugins/keel-render-gl.jar"));
    try (Stage stage = start()) {
      stage.keel().ask("c.wait 5");

      assertThat(stage.keel().output())
          .filteredOn(line -> line.contains("sprite.frag:5: syntax error"))
          .hasSize(1);
      assertDraws(stage, "gl");
    }
  }

  @Test
  void softTakesOverFromAShaderThatBrokeOnStandby() {
    try (Stage stage = start()) {
      stage.use("soft");
      breakages().get(0).jar.writeTo(folder.resolve("plugins/keel-render-gl.jar"));
      stage.keel().await("^Swapped render-gl");

      assertThat(stage.keel().ask("r.renderer gl", "c.wait 2"))
          .filteredOn(line -> line.contains("sprite.frag:5: syntax error"))
          .hasSize(1);
      assertDraws(stage, "soft");
    }
  }

  @Test
  void theGameOutlivesHavingNoRenderer() {
    try (Stage stage = start()) {
      stage.keel().ask("k.stop render-soft", "k.stop render-gl");
      assertThat(stage.answer("r.renderer")).isEqualTo("No renderer is running.");

      stage.keel().ask("k.start render-soft");
      assertDraws(stage, "soft");
    }
  }

  @Test
  void aMisspeltRendererIsReportedOnce() {
    try (Stage stage = Stage.on(DISPLAY, folder, 1, "-D", "render.renderer=sotf")) {
      stage.keel().ask("e.set render.soft.threads 2", "k.reload render-soft", "c.wait 2");
      assertThat(stage.renderer()).isEqualTo("gl");
      stage.use("soft");

      assertThat(stage.keel().output())
          .filteredOn(line -> line.contains("no such renderer"))
          .singleElement()
          .asString()
          .contains("render.renderer", "sotf", "only gl and soft");
    }
  }

  @Test
  void stateThatAPluginLeavesInTheContextDoesNotShow() {
    try (Stage stage = start()) {
      stage.keel().ask("probe.litter", "c.wait 2");
      stage.play(scene);

      assertDraws(stage, "gl");
      stage.use("soft");
      assertDraws(stage, "soft");
    }
  }

  @Test
  void aTextureAboveTheLimitIsShownAtALowerResolution() {
    Scene lines = Scene.named("mipmaps");
    Scene update = Scene.named("partial update with mipmaps");
    try (Stage stage = start()) {
      stage.play(lines);
      stage.keel().ask("e.set render.gl.maxTextureSize 64");
      // A quarter of the texels each way: every texture is now the grey that only mipmaps gave.
      Pixels grey = Pixels.generate(Scene.WIDTH, Scene.HEIGHT, (x, y) -> 0x404040ff);
      Pictures.assertClose("reduced", stage.screenshot(), grey, 0);
      assertThat(stage.keel().ask("j.tail --level=warn"))
          .anyMatch(line -> line.contains("A 256x256 texture is shown at 64x64"));

      stage.play(update);
      Pictures.assertShows(stage.screenshot(), update);

      stage.play(lines);
      stage.keel().ask("e.set render.gl.maxTextureSize auto");
      Pictures.assertShows(stage.screenshot(), lines);
    }
  }

  private Stage start() {
    Stage stage = Stage.on(DISPLAY, folder, 1);
    stage.play(scene);
    return stage;
  }

  private void assertDraws(Stage stage, String renderer) {
    assertThat(stage.renderer()).isEqualTo(renderer);
    Pictures.assertShows(stage.screenshot(), scene);
    Pictures.assertShows(Pictures.of(DISPLAY.capture(DISPLAY.window(stage.keel()))), scene);
  }

  private static List<Breakage> breakages() {
    return List.of(
        new Breakage(
            glJar().replace(FRAGMENT_SHADER, LAST_STATEMENT, ";"), "sprite\\.frag:5: syntax error"),
        new Breakage(
            glJar()
                .replace(
                    VERTEX_SHADER, "keelVertex(keelPosition);", "uv = nothing;\nuv = nowhere;"),
            "sprite\\.vert:5: .*nothing.*sprite\\.vert:6: .*nowhere"),
        new Breakage(
            glJar().replace(FRAGMENT_SHADER, "void main()", "void other()"),
            "sprite\\.vert and sprite\\.frag do not link: .*main"));
  }

  private static JarBuilder glJar() {
    return JarBuilder.copyOf(Keel.shipped("render-gl"));
  }

  /** A jar that cannot work, and a pattern for the cause that is printed. */
  private record Breakage(JarBuilder jar, String message) {}
}
