package dev.keel.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.AssetSource;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import dev.keel.api.shapes.SpriteAnimation.Frame;
import dev.keel.api.shapes.SpriteAnimation.Mode;
import dev.keel.api.shapes.SpriteSheet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetLoaderTest {
  private static final String HERO =
      """
      image = hero.png
      smooth = false
      pivot = [.5, 1]
      grid { columns = 4, rows = 2, width = 16, height = 24, margin = 1, spacing = 2 }
      regions {
        "sword.png" { rect = [80, 0, 8, 30], pivot = [0, 0] }
        idle { cell = 5 }
      }
      animations {
        walk { frames = [0, 1, 2], fps = 10 }
        hit { frames = [idle, 7], seconds = [0.1, 0.4], mode = ping-pong }
      }
      """;

  private final Texture texture = Texture.of(new Pixels(1, 1, PixelFormat.RGBA));
  private String asked = "";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void aSheetHasWhatItsFileSays(String encoding) throws IOException {
    SpriteSheet sheet = load(HERO.replace("\n", "\r\n").getBytes(encoding));

    Sprite idle = Sprite.of(texture, 19, 27, 16, 24).withPivot(0.5f, 1);
    assertThat(asked).isEqualTo("hero.png {smooth=false}");
    assertThat(sheet.cell(1, 1)).isEqualTo(idle).isEqualTo(sheet.region("idle"));
    assertThat(sheet.region("sword.png"))
        .isEqualTo(Sprite.of(texture, 80, 0, 8, 30).withPivot(0, 0));
    assertThat(sheet.animation("walk").at(0.45)).isEqualTo(sheet.cell(1));
    assertThat(sheet.animation("hit").mode()).isEqualTo(Mode.PING_PONG);
    assertThat(sheet.animation("hit").frames())
        .containsExactly(new Frame(idle, 0.1f), new Frame(sheet.cell(7), 0.4f));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spacing =    | spaceing =      | line 4: the grid has no key      | did you mean spacing
          width = 16   | width = 16.5    | line 4: width of the grid must   | 16.5
          rows = 2     | rows = 99999    | line 4: a grid cannot have       | 65536
          cell = 5     | cell = 8        | line 7: there is no cell 8       | sheet of 8
          8, 30]       | 8]              | line 6: rect of the region       | needs 4 numbers
          [idle,       | [idol,          | line 11: the sheet has no region | only idle, sword.png
          fps = 10     | fps = 0         | line 10: the animation           | fps above 0
          ping-pong    | bounce          | line 11: mode is loop            | bounce
          """)
  void aMistakeIsNamedWithItsLine(String right, String wrong, String start, String detail) {
    assertThatThrownBy(() -> load(HERO.replace(right, wrong).getBytes(StandardCharsets.UTF_8)))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("assets://hero.sheet: " + start)
        .hasMessageContaining(detail);
  }

  @Test
  void anEmptyFileLacksItsImage() {
    assertThatThrownBy(() -> load(new byte[0])).hasMessageEndingWith("a sheet needs the key image");
  }

  SpriteSheet load(byte[] bytes) throws IOException {
    return new SheetLoader()
        .load(
            new AssetSource() {
              @Override
              public String uri() {
                return "assets://hero.sheet";
              }

              @Override
              public byte[] bytes() {
                return bytes;
              }

              @Override
              public Config options() {
                return ConfigFactory.empty();
              }

              @Override
              public byte[] read(String uri) throws IOException {
                throw new IOException("a sheet reads no other file");
              }

              @Override
              public <T> Asset<T> dependOn(String uri, Class<T> type, Config options) {
                asked = uri + " " + options.root().unwrapped();
                Asset.Control<T> control = new Asset.Control<>(uri, "texture");
                control.setValue(type.cast(texture), null);
                return control.asset();
              }
            });
  }
}
