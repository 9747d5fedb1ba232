package dev.keel.api.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.FloatRange;
import org.joml.Matrix3x2f;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Camera2DTest {
  @Test
  void thePointLookedAtIsInTheMiddle() {
    Matrix3x2f toWindow =
        new Camera2D().lookAt(10, 20).zoom(2).toWindow(800, 600, new Matrix3x2f());

    assertThat(toWindow.transformPosition(new Vector2f(10, 20))).isEqualTo(new Vector2f(400, 300));
    assertThat(toWindow.transformPosition(new Vector2f(11, 23))).isEqualTo(new Vector2f(402, 306));
  }

  @Property(tries = 200, seed = "1")
  void toWorldUndoesToWindow(
      @ForAll @FloatRange(min = -500, max = 500) float x,
      @ForAll @FloatRange(min = 0.1f, max = 10) float zoom,
      @ForAll @FloatRange(min = -7, max = 7) float rotation) {
    Camera2D camera = new Camera2D().lookAt(x, 30).zoom(zoom).rotation(rotation);
    Vector2f point =
        camera.toWindow(800, 600, new Matrix3x2f()).transformPosition(new Vector2f(7, -9));

    assertThat(camera.toWorld(800, 600, point).distance(7, -9)).isLessThan(0.01f);
  }

  @ParameterizedTest
  @ValueSource(floats = {0, -1, Float.NaN, Float.POSITIVE_INFINITY})
  void aZoomThatShowsNothingIsRefused(float zoom) {
    assertThatThrownBy(() -> new Camera2D().zoom(zoom))
        .hasMessage("a camera's zoom must be above 0, not " + zoom);
  }
}
