package dev.keel.api.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.draw.Viewport.Fit;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Vector2f;
import org.joml.Vector4i;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Saved state, viewports and render targets, as the list records them. */
class CanvasStateTest {
  private final DrawList list = new DrawList();
  private final Canvas canvas = new Canvas(list);
  private final RenderTarget target = RenderTarget.lasting("map", 8, 4);

  @Test
  void restoringGoesOnWithTheRunFromBefore() {
    canvas.color(0x11223344).rect(0, 0, 1, 1);
    canvas.save().color(0).layer(3).blend(Blend.ADD).rotate(1).distanceField(4).clip(0, 0, 1, 1);
    canvas.restore().rect(0, 0, 1, 1);

    assertThat(list.runCount()).isEqualTo(1);
    assertThat(list.color(1)).isEqualTo(0x11223344);
  }

  @Test
  void clipsNestAcrossSavesAndReplaceEachOtherWithinOne() {
    canvas.clip(10, 10, 100, 100).save().clip(0, 0, 20, 20).clip(50, 0, 500, 60);
    assertThat(clip()).isEqualTo(new Vector4i(50, 10, 110, 60));
    canvas.noClip();
    assertThat(clip()).isEqualTo(new Vector4i(10, 10, 110, 110));
    canvas.restore().translate(200, 100).scale(-2, 2).clipLocal(0, 0, 10, 5);
    assertThat(clip()).isEqualTo(new Vector4i(180, 100, 200, 110));
  }

  @ParameterizedTest
  @CsvSource({
    "LETTERBOX,    125, 0,  875,  500, 300, 200",
    "WHOLE_PIXELS, 200, 50, 800,  450, 300, 200",
    "EXPAND,       0,   0,  1000, 500, 400, 200",
    "CROP,         0,   0,  1000, 500, 300, 200",
    "STRETCH,      0,   0,  1000, 500, 300, 200"
  })
  void aViewportFitsTheWindow(
      Fit fit, int left, int top, int right, int bottom, int width, int height) {
    list.resize(500, 250, 1000, 500);
    canvas.reset().viewport(Viewport.of(300, 200, fit)).clip(0, 0, 1, 1).noClip();

    assertThat(clip()).isEqualTo(new Vector4i(left, top, right, bottom));
    assertThat(new int[] {canvas.width(), canvas.height()}).containsExactly(width, height);
    double bars =
        IntStream.range(0, list.quadCount())
            .mapToDouble(i -> list.acrossX(i) * list.downY(i))
            .sum();
    assertThat(bars).isEqualTo(1000 * 500 - (right - left) * (bottom - top));
    assertThat(canvas.noViewport().width()).isEqualTo(500);
  }

  @Property(tries = 200, seed = "1")
  void theMouseIsWhereThePictureIs(
      @ForAll Fit fit,
      @ForAll @IntRange(min = 50, max = 999) int width,
      @ForAll @IntRange(min = 1, max = 3) int density) {
    Viewport viewport = Viewport.of(320, 180, fit);
    list.resize(width, 333, width * density, 333 * density);
    canvas.reset().viewport(viewport);
    Vector2f point = new Vector2f(70, 150);
    Vector2f mouse = canvas.toPixels().transformPosition(point, new Vector2f()).div(density);

    assertThat(viewport.toVirtual(list, new Vector2f(mouse)).distance(point)).isLessThan(0.01f);
    assertThat(viewport.toWindow(list, new Vector2f(point)).distance(mouse)).isLessThan(0.01f);
    assertThat(canvas.toLocal(mouse).distance(point)).isLessThan(0.01f);
  }

  @Test
  void aRendererOfQuadsAloneMeetsOnlyTheWindowsQuads() {
    Triangles triangles = new Triangles();
    triangles.triangle(
        triangles.vertex(0, 0, 0), triangles.vertex(1, 0, 0), triangles.vertex(0, 1, 0));
    canvas.rect(1, 0, 1, 1).triangles(triangles).mesh(new Mesh("m").set(triangles), null);
    canvas.begin(target).rect(2, 0, 1, 1).end().rect(3, 0, 1, 1);

    assertThat(
            IntStream.range(0, list.runCount())
                .flatMap(run -> IntStream.range(list.run(run).first(), list.run(run).end()))
                .mapToObj(list::x))
        .containsExactly(1f, 3f);
  }

  @Test
  void misuseIsNamed() {
    assertThatThrownBy(canvas::restore).hasMessageContaining("no matching save");
    assertThatThrownBy(canvas::end).hasMessageContaining("no matching begin");
    canvas
        .image(target.texture(), 0, 0)
        .save()
        .begin(target)
        .begin(RenderTarget.perFrame("inner", 1, 1));
    assertThatThrownBy(canvas::restore).hasMessageContaining("no matching save");
    assertThatThrownBy(() -> canvas.begin(target))
        .hasMessageContaining("map has been begun already");
    assertThatThrownBy(() -> canvas.image(target.texture(), 0, 0))
        .hasMessage("the render target map cannot be drawn between its own begin and end");

    assertThat(canvas.reset().image(target.texture(), 0, 0).width()).isEqualTo(1280);
  }

  @Test
  void aTargetSaysWhenItHasLostItsContent() {
    assertThat(target.needsRedraw()).isTrue();
    canvas.begin(target).end();
    assertThat(target.needsRedraw()).isFalse();
    list.clear();
    assertThat(target.needsRedraw()).as("after a frame that was not rendered").isTrue();

    canvas.reset().begin(target).end();
    target.attach();
    list.pass(0).markDrawn();
    assertThat(list.pass(0).isDue()).isFalse();
    list.clear();
    assertThat(target.needsRedraw()).isFalse();
    target.attach();
    assertThat(target.needsRedraw()).as("after a renderer that did not read it back").isTrue();
  }

  @Test
  void storingLosesNoPremultipliedValue() {
    byte[] read = new byte[256 * 256 * 4];
    for (int at = 0; at < 256 * 256; at++) {
      read[4 * at] = (byte) Math.min(at % 256, at / 256);
      read[4 * at + 3] = (byte) (at / 256);
    }
    target.resize(256, 256).store(read.clone());

    byte[] row = new byte[1024];
    for (int y = 0; y < 256; y++) {
      target.attach().readPremultiplied(0, y, 256, row);
      assertThat(row).isEqualTo(Arrays.copyOfRange(read, y * 1024, y * 1024 + 1024));
    }
  }

  private Vector4i clip() {
    return canvas.clipPixels(new Vector4i());
  }
}
