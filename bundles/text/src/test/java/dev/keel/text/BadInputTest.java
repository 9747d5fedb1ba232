package dev.keel.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.UsageException;
import dev.keel.api.text.Font;
import dev.keel.api.text.Markup;
import dev.keel.api.text.Rendering;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextLayout;
import dev.keel.api.text.TextStyle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class BadInputTest {
  private static final int ROUNDS = Integer.getInteger("keel.fuzz", 40);
  private static final TextStyle STYLE = TextStyle.DEFAULT;
  private static final String SAMPLE = "office L. سلام 一丁 8\u2049\ufe0f 😀✍";

  @AutoClose private final Rig rig = new Rig();
  private final TextService text = rig.text;

  @Test
  void aFileThatIsNoFontIsRefusedByNameAndCause() throws IOException {
    refused(new byte[0], "it is empty");
    refused("<html>".getBytes(UTF_8), "not a TrueType, OpenType or BDF font");
    refused("wOF2....".getBytes(UTF_8), "a WOFF font");
    refused(
        Arrays.copyOf(Fonts.dejaVu(), 400_000),
        "the font is cut short or damaged: its table \"glyf\"");
    refused(Arrays.copyOf(Fonts.dejaVu(), 20), "the font is cut short");
    refused("ttcf\0\1\0\0zzzz".getBytes(UTF_8), "a collection has 1 to 256 faces");
    refused(Fonts.BDF.substring(0, 400).getBytes(UTF_8), "the font is cut short");
    refused(Fonts.BDF.replace("SIZE 6 72 72\n", "").getBytes(UTF_8), "the font is damaged");
    assertThatThrownBy(() -> text.load(Path.of("absent.ttf")))
        .hasMessage("absent.ttf: no such file or folder");
  }

  @Test
  void aDamagedGlyphIsABoxAndItsNeighboursAreFine() {
    byte[] file = Fonts.ideographs(3, false);
    List<Rig.Quad> sound = rig.draw("一丁", TextStyle.of(rig.load(file), 16));
    // The tables are in the order of their names, and the outline for a missing glyph has 34 bytes.
    ByteBuffer.wrap(file).putShort(ByteBuffer.wrap(file).getInt(12 + 16 + 8) + 34, (short) 30_000);

    List<Rig.Quad> damaged = rig.draw("一丁", TextStyle.of(rig.load(file), 16));

    assertThat(damaged.get(0).art()).matches("#{7}\n(#\\.{5}#\n){9}#{7}\n");
    assertThat(damaged.get(1)).isEqualTo(sound.get(1));
    assertThat(rig.warnings).singleElement().asString().startsWith("test font: glyph 1 is damaged");
  }

  @Test
  void generatedFontsWithRandomDamageAreRefusedOrDrawn() throws IOException {
    assertThat(fuzz(Fonts.ideographs(5, true), 8 * ROUNDS)).isBetween(1, 8 * ROUNDS - 1);
    assertThat(fuzz(Fonts.BDF.getBytes(UTF_8), 8 * ROUNDS)).isBetween(1, 8 * ROUNDS - 1);
    assertThat(fuzz(Fonts.dejaVu(), ROUNDS)).isPositive();
  }

  @Test
  void realFontsWithRandomDamageAreRefusedOrDrawn() throws IOException {
    for (String name :
        List.of(
            "NotoColorEmoji.subset.ttf",
            "NotoColrEmojiGlyf-Regular.subset.ttf",
            "Cantarell-VF.otf",
            "NotoSansArabic-Regular.ttf")) {
      assertThat(fuzz(Files.readAllBytes(Corpus.path("fonts/" + name)), ROUNDS))
          .as(name)
          .isPositive();
    }
  }

  @Test
  void aLineOfAMegabyteIsCutAtTheLimitWithAReplacementGlyph() {
    int replacement = text.glyph(0xfffd, STYLE).id();
    TextLayout layout = text.layout("x".repeat(1 << 20), STYLE);
    assertThat(layout.isTruncated()).isTrue();
    assertThat(layout.glyphCount()).isEqualTo(Text.MAX_LENGTH + 1);
    assertThat(layout.glyphId(Text.MAX_LENGTH)).isEqualTo(replacement);
    text.draw(rig.canvas, layout, 0, 0);
    assertThat(rig.list.quadCount()).isBetween(130, 150);
    assertThat(rig.warnings).singleElement().asString().contains("the limit of 262144 characters");
    assertThat(text.layout("x".repeat(Text.MAX_LENGTH), STYLE).isTruncated()).isFalse();
  }

  @Test
  void theCutDoesNotSplitACharacter() {
    String start = "x".repeat(Text.MAX_LENGTH - 1);

    assertThat(text.layout(start + "😀", STYLE).text().substring(start.length()))
        .isEqualTo("\ufffd");
  }

  @Test
  void aMarkThatNoFontHasLeavesItsLetterToTheFontThatHasThat() {
    TextStyle style = TextStyle.of(rig.load(Fonts.ideographs(3, false)), 16);
    int letter = text.glyph('q', STYLE).id();

    assertThat(Rig.ids(text.layout("q\u1ab0\u0e01q\u1ab0", style)))
        .containsExactly(letter, 0, 0, letter, 0);
  }

  @Test
  void longLinesThatAreHardToBreakOrToOrderAreLaidOut() {
    for (String line :
        List.of(
            "word אב ".repeat(1 << 17),
            "א" + "(".repeat(1 << 15) + "]".repeat(1 << 15),
            "a" + "\u0301".repeat(1 << 16),
            " ".repeat(1 << 16) + "a")) {
      TextLayout layout = text.layout(line, STYLE, 300);
      text.draw(rig.canvas, layout, 0, 0);
      assertThat(layout.lineEnd(layout.lineCount() - 1))
          .isEqualTo(Math.min(line.length(), Text.MAX_LENGTH + 1));
    }
    assertThat(text.layout(new Markup("<a href=\"".repeat(1 << 13)), STYLE, 300).links()).isEmpty();
  }

  @Test
  void loneSurrogatesAndControlsAreReplacementGlyphs() {
    int replacement = text.glyph(0xfffd, STYLE).id();
    int letter = text.glyph('a', STYLE).id();
    assertThat(replacement).isNotZero();
    assertThat(Rig.ids(text.layout("\udc00a\ud83da\0\u001b\ud83d", STYLE)))
        .containsExactly(
            replacement, letter, replacement, letter, replacement, replacement, replacement);
    assertThat(rig.draw("\ud83d", TextStyle.of(rig.load(Fonts.BDF.getBytes(UTF_8)), 16)))
        .hasSize(1);
  }

  @Test
  void oddNumbersDrawNothingAndWrongCallsCountAgainstTheCaller() {
    text.draw(rig.canvas, "a", Float.NaN, 0);
    text.draw(rig.canvas, "a", 0, Float.NEGATIVE_INFINITY);
    text.draw(rig.canvas, "a b", 0, 0, TextStyle.of(0), Float.NaN);
    text.draw(rig.canvas, new TextLayout(), 0, 0);
    text.draw(rig.canvas.scale(0), "a", 0, 0);
    assertThat(rig.list.quadCount()).isZero();

    assertThatThrownBy(() -> text.width(null, STYLE)).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> TextStyle.of(Float.NaN)).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> STYLE.withFeatures("ligatures"))
        .hasMessageContaining("\"ligatures\" is no OpenType feature");
    assertThatThrownBy(() -> Font.SANS.withAxis("weight", 1)).isInstanceOf(UsageException.class);
    assertThatThrownBy(
            CompletableFuture.runAsync(
                    () -> text.width("a", STYLE), task -> new Thread(task).start())
                ::join)
        .hasCauseInstanceOf(UsageException.class);
  }

  private void refused(byte[] file, String cause) {
    assertThatThrownBy(() -> text.load(file, "x.ttf"))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("x.ttf: " + cause);
  }

  /** Returns how many of the damaged files were taken. */
  private int fuzz(byte[] sound, int rounds) {
    Random random = new Random(sound.length);
    int taken = 0;
    for (int round = 0; round < rounds; round++) {
      byte[] file = sound.clone();
      for (int hits = 1 + random.nextInt(3 + file.length / 300); hits > 0; hits--) {
        file[random.nextInt(file.length)] =
            (byte) (file[0] == 'S' ? '0' + random.nextInt(10) : random.nextInt());
      }
      try {
        TextStyle style =
            TextStyle.of(text.load(file, "x").withAxis("wght", 700), 20)
                .withOutline(round % 2, 0xff);
        rig.nextFrame();
        text.draw(
            rig.canvas,
            SAMPLE,
            0,
            0,
            round % 8 == 0 ? style.withRendering(Rendering.DISTANCE_FIELD) : style,
            100);
        taken++;
      } catch (IOException refusal) {
        assertThat(refusal).hasMessageStartingWith("x: ");
      }
    }
    return taken;
  }
}
