package dev.keel.assets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import dev.keel.api.UsageException;
import dev.keel.api.draw.Texture;
import java.net.URI;
import org.junit.jupiter.api.Test;

class AssetKeyTest {
  private static final String URI = "assets://a.png";

  @Test
  void optionsThatMeanTheSameNameOneAsset() {
    assertThat(key(Texture.class, "smooth = on, repeat = false")).isEqualTo(key(Texture.class, ""));
    assertThat(key(String.class, "a = 1, b.c = x"))
        .isEqualTo(key(String.class, "b { c: \"x\" }, a: 1"));
    assertThat(key(Texture.class, "repeat = true")).isNotEqualTo(key(Texture.class, ""));
  }

  @Test
  void optionsReachTheLoaderAsTheyWereGiven() {
    String options = "size = 12.5, \"a.b\" = [\"${HOME}\", \"\\n\"]";

    assertThat(key(String.class, options).parsedOptions())
        .isEqualTo(ConfigFactory.parseString(options));
  }

  @Test
  void aWrongTextureOptionIsRefusedByName() {
    assertThatThrownBy(() -> key(Texture.class, "mipmap = true"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("no option \"mipmap\"")
        .hasMessageContaining("mipmaps");
    assertThatThrownBy(() -> key(Texture.class, "repeat = 3"))
        .hasMessage("the texture option repeat takes true or false");
  }

  private static AssetKey key(Class<?> type, String options) {
    return AssetKey.of(URI, type.getName(), ConfigFactory.parseString(options));
  }
}
