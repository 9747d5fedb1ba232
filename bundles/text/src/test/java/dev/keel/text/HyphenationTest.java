package dev.keel.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import dev.keel.api.assets.Asset;
import dev.keel.api.text.Hyphenation;
import dev.keel.api.text.TextLayout;
import dev.keel.api.text.TextStyle;
import dev.keel.text.hyphen.HyphenationLoader;
import dev.keel.text.hyphen.Hyphenator;
import dev.keel.text.unicode.Marks;
import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class HyphenationTest {
  /** Those that match the word in the TeXbook's account of the algorithm. */
  private static final String PATTERNS = "hy3ph he2n hena4 hen5at 1na n2at 1tio 2io o2n";

  @Test
  void theHighestDigitDecidesEachGapInEveryFormOfFile() throws IOException {
    String tex =
        "% English\n\\message{1 2}\n\\patterns{ % all\n"
            + PATTERNS
            + "}\n\\hyphenation\n{ta-ble-top}\n";
    String list = PATTERNS.replace(' ', '\n') + "\nta-ble-top";
    for (String file :
        new String[] {tex, list, "UTF-8\nCOMPOUNDLEFTHYPHENMIN 2\n1-1\nNEXTLEVEL\n" + list}) {
      assertThat(hyphenate("Hyphenation, tabletop", file.getBytes(UTF_8)))
          .isEqualTo("Hy-phen-ation, ta-ble-top");
      assertThat(
              hyphenate("hyphenation", ("\ufeff" + file.replace("\n", "\r\n")).getBytes(UTF_16LE)))
          .isEqualTo("hy-phen-ation");
    }
  }

  @Test
  void minimaExceptionsEdgesAndEncodingsAreHonoured() throws IOException {
    assertThat(hyphenate("aaaaaaa", "a1a".getBytes(UTF_8))).isEqualTo("aa-a-a-aaa");
    assertThat(hyphenate("aaaaaaa", "LEFTHYPHENMIN 3\nRIGHTHYPHENMIN 1\na1a".getBytes(UTF_8)))
        .isEqualTo("aaa-a-a-a-a");
    assertThat(hyphenate("aaaaaa aaaaa", "\\patterns{a9a}\\hyphenation{aaaaaa}".getBytes(UTF_8)))
        .isEqualTo("aaaaaa aa-aaa");
    assertThat(hyphenate("unundo", ".un1".getBytes(UTF_8))).isEqualTo("un-undo");
    assertThat(hyphenate("GRÖSSER", "ISO8859-1\nö1s".getBytes(ISO_8859_1))).isEqualTo("GRÖ-SSER");
    assertThat(hyphenate("grösser", "\\patterns{^^f61s}".getBytes(UTF_8))).isEqualTo("grö-sser");
    assertThat(hyphenate("aaa\u00adaaaa", "a1a".getBytes(UTF_8))).isEqualTo("aaa\u00adaaaa");
  }

  @Test
  void aBadFileSaysWhatIsWrong() {
    assertThatThrownBy(() -> read("a1b\nc12d".getBytes(UTF_8)))
        .hasMessage("line 2: \"c12d\" is no pattern: it has two digits in a row");
    assertThatThrownBy(() -> read("\\patterns{a1b".getBytes(UTF_8)))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> read("\\patterns{\n\\n{a1b}}".getBytes(UTF_8)))
        .hasMessageContaining("line 2", "TeX code");
    assertThatThrownBy(() -> read("Dear reader".getBytes(UTF_8)))
        .hasMessageContaining("no hyphenation patterns");
  }

  @Test
  void aLayoutBreaksByThePatternsOnceTheyHaveLoaded() throws IOException {
    Asset.Control<Hyphenation> patterns = new Asset.Control<>("en.pat", "Hyphenation");
    try (Rig rig = new Rig()) {
      TextLayout layout =
          rig.text.layout("on hyphenation", TextStyle.MONO.withHyphenation(patterns.asset()), 110);
      assertThat(Rig.lines(layout)).containsExactly("on ", "hyphenation");

      patterns.setValue(read(PATTERNS.getBytes(UTF_8)), null);
      patterns.setState(Asset.State.READY, null);
      rig.text.draw(rig.canvas, layout, 0, 0);

      assertThat(Rig.lines(layout)).containsExactly("on hyphen", "ation");
      assertThat(layout.glyphId(9)).isEqualTo(rig.text.glyph('-', TextStyle.MONO).id());
    }
  }

  private static Hyphenation read(byte[] file) throws IOException {
    return HyphenationLoader.read(file, "test", ConfigFactory.empty());
  }

  private static String hyphenate(String words, byte[] file) throws IOException {
    byte[] marks = new byte[words.length()];
    new Hyphenator().mark(words.toCharArray(), marks.length, read(file), Locale.ROOT, marks);
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < marks.length; i++) {
      result.append(marks[i] == Marks.HYPHEN ? "-" : "").append(words.charAt(i));
    }
    return result.toString();
  }
}
