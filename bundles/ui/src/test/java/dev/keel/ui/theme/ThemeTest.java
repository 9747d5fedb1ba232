package dev.keel.ui.theme;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.AssetSource;
import dev.keel.api.draw.Colors;
import dev.keel.api.ui.Ink;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Theme;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ThemeTest {
  private record Source(String content, Charset charset) implements AssetSource {
    @Override
    public byte[] bytes() {
      return content.getBytes(charset);
    }

    @Override
    public String uri() {
      return "a.theme";
    }

    @Override
    public Config options() {
      return ConfigFactory.empty();
    }

    @Override
    public byte[] read(String uri) throws IOException {
      throw new IOException("no " + uri);
    }

    @Override
    public <T> Asset<T> dependOn(String uri, Class<T> type, Config options) {
      return new Asset.Control<T>(uri, type.getName()).asset();
    }
  }

  @Test
  void aFileChangesWhatItNamesInItsBase() throws IOException {
    String file =
        """
        base = LIGHT
        scale = 2
        palette.gold = "#FC3"
        colors { accent = ${palette.gold}, textMuted = "#11223344" }
        metrics.windowRadius = 1.5
        """;
    Theme expected =
        Theme.LIGHT
            .scaled(2)
            .with(Ink.ACCENT, 0xffcc33ff)
            .with(Ink.TEXT_MUTED, 0x11223344)
            .with(Metric.WINDOW_RADIUS, 1.5f);

    assertThat(load(file)).isEqualTo(expected);
    assertThat(new ThemeLoader().load(new Source(file.replace("\n", "\r\n"), UTF_16)))
        .isEqualTo(expected);
    assertThat(load("")).isEqualTo(Theme.DARK);
    assertThat(expected.get(Metric.TEXT_SIZE)).isEqualTo(28);
    assertThat(expected.get(Metric.TOOLTIP_DELAY)).isEqualTo(0.5f);
  }

  @Test
  void aMistakeIsNamedWithItsLine() {
    Map.of(
            "colours {}", "no key \"colours\"; did you mean colors?",
            "colors.acent = \"#fff\"", "no colour \"acent\"; did you mean accent?",
            "colors.text = 112233", "expected a colour in quotes",
            "colors.text = \"#12345\"", "not \"#12345\"",
            "colors = 3", "expected a section",
            "metrics.textSize = 0", "TEXT_SIZE has to be from 1 to 1000",
            "metrics.radius = round", "expected a number, not \"round\"",
            "base = blue", "expected dark or light",
            "scale = -1", "scale",
            "skins.button { border = 3 }", "a skin needs an image and a border")
        .forEach(
            (line, cause) ->
                assertThatIOException()
                    .isThrownBy(() -> load("\n" + line))
                    .withMessageContaining("a.theme: line 2")
                    .withMessageContaining(cause));
  }

  @Test
  void aColourWithoutQuotesIsExplained() {
    // The rest of the line is a comment, so the parser sees no value, or takes the next line's.
    for (String rest : List.of("\n}", "\n  text = \"#fff\"\n}")) {
      assertThatIOException()
          .isThrownBy(() -> load("colors {\n  accent = #ff8800" + rest))
          .withMessageContaining("line 2")
          .withMessageContaining("quotes");
    }
  }

  @Test
  void bothThemesHaveTheContrastOfWcagLevelAa() {
    for (Theme theme : List.of(Theme.DARK, Theme.LIGHT)) {
      for (Ink ground : List.of(Ink.WINDOW, Ink.TITLE, Ink.POPUP, Ink.CONTROL, Ink.FIELD)) {
        assertThat(contrast(theme, Ink.TEXT, ground)).as("text on " + ground).isGreaterThan(7);
        assertThat(contrast(theme, Ink.TEXT_MUTED, ground))
            .as("muted on " + ground)
            .isGreaterThan(4.5);
        assertThat(contrast(theme, Ink.FOCUS, ground)).as("focus on " + ground).isGreaterThan(3);
      }
      assertThat(contrast(theme, Ink.ON_ACCENT, Ink.ACCENT)).isGreaterThan(4.5);
      assertThat(contrast(theme, Ink.ACCENT, Ink.WINDOW)).isGreaterThan(3);
      assertThat(contrast(theme, Ink.THUMB, Ink.WINDOW)).isGreaterThan(3);
    }
  }

  private static Theme load(String text) throws IOException {
    return new ThemeLoader().load(new Source(text, UTF_8));
  }

  private static double contrast(Theme theme, Ink one, Ink other) {
    double ratio = (luminance(theme.get(one)) + 0.05) / (luminance(theme.get(other)) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(int color) {
    return 0.2126 * linear(Colors.red(color))
        + 0.7152 * linear(Colors.green(color))
        + 0.0722 * linear(Colors.blue(color));
  }

  private static double linear(int channel) {
    double share = channel / 255.0;
    return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
  }
}
