package dev.keel.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_glyph_from_string;

import dev.keel.api.text.Direction;
import dev.keel.api.text.Font;
import dev.keel.api.text.FontFile;
import dev.keel.api.text.TextLayout;
import dev.keel.api.text.TextStyle;
import dev.keel.text.font.BuiltInFonts;
import dev.keel.text.font.FreeTypeLibrary;
import dev.keel.text.font.Styles;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;

/** HarfBuzz's expectations, each through {@code Text.layout} at one unit to the font's unit. */
class ShapingCorpusTest {
  private static final Pattern NAME = Pattern.compile("(?<=[\\[|])[^=|]+");

  @AutoClose private final Rig rig = new Rig();
  private final Map<Path, TextStyle> styles = new HashMap<>();

  @Test
  void everyLineGivesItsGlyphsClustersAndPositions() throws IOException {
    List<Path> files = new ArrayList<>(List.of(Corpus.path("fonts/samples.tests")));
    try (Stream<Path> more = Files.list(Corpus.path("fonts/harfbuzz/tests"))) {
      more.sorted().forEach(files::add);
    }
    List<String> wrong = new ArrayList<>();
    int cases = 0;
    try (FreeTypeLibrary library = new FreeTypeLibrary();
        Styles names = new Styles(library, new BuiltInFonts(), Assertions::fail)) {
      for (Path file : files) {
        for (String line : Corpus.cases(file)) {
          String[] parts = line.split(";", -1);
          TextStyle style = styleOf(file.resolveSibling(parts[0]));
          String expected =
              parts[1].contains("--no-glyph-names")
                  ? parts[3]
                  : numbered(parts[3], names.resolve(style, 0).faces().get(0).harfBuzz());
          String found = shape(Corpus.text(parts[2]), style, parts[1]);
          if (!found.equals(expected)) {
            wrong.add(file.getFileName() + " " + parts[2] + ": " + found + " is not " + expected);
          }
          cases++;
        }
      }
    }
    System.out.println(cases + " lines of shaping, " + wrong.size() + " wrong");
    assertThat(cases).isGreaterThan(4000);
    assertThat(wrong).isEmpty();
  }

  private TextStyle styleOf(Path file) throws IOException {
    if (!styles.containsKey(file)) {
      Font font = rig.text.load(file);
      styles.put(file, TextStyle.of(font, ((FontFile) font.source()).faces().get(0).unitsPerEm()));
    }
    return styles.get(file);
  }

  private String shape(String text, TextStyle style, String options) {
    assertThat(options)
        .matches("( ?--(font-funcs=ot|no-glyph-names|no-positions|direction=[lr]))*");
    Direction direction =
        options.contains("direction=r")
            ? Direction.RIGHT_TO_LEFT
            : options.contains("direction=l") ? Direction.LEFT_TO_RIGHT : Direction.AUTO;
    TextLayout layout = rig.text.layout(text, style.withDirection(direction));
    StringJoiner glyphs = new StringJoiner("|", "[", "]");
    float pen = 0;
    for (int i = 0; i < layout.glyphCount(); i++) {
      int x = Math.round(layout.glyphX(i) - pen);
      int y = Math.round(layout.baseline(0) - layout.glyphY(i));
      String position =
          (x == 0 && y == 0 ? "" : "@" + x + "," + y) + "+" + Math.round(layout.glyphAdvance(i));
      glyphs.add(
          (layout.glyphId(i) + "=" + text.codePointCount(0, layout.glyphIndex(i)))
              + (options.contains("--no-positions") ? "" : position));
      pen += layout.glyphAdvance(i);
    }
    return glyphs.toString();
  }

  private static String numbered(String glyphs, long font) {
    IntBuffer id = BufferUtils.createIntBuffer(1);
    return NAME.matcher(glyphs)
        .replaceAll(
            name -> hb_font_glyph_from_string(font, name.group(), id) ? "" + id.get(0) : "?");
  }
}
