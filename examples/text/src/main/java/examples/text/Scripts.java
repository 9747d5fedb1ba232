package examples.text;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.assets.Assets;
import dev.keel.api.draw.Canvas;
import dev.keel.api.input.Input;
import dev.keel.api.text.Align;
import dev.keel.api.text.Ellipsis;
import dev.keel.api.text.Font;
import dev.keel.api.text.Hyphenation;
import dev.keel.api.text.Link;
import dev.keel.api.text.Markup;
import dev.keel.api.text.Rendering;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextLayout;
import dev.keel.api.text.TextStyle;
import dev.keel.api.text.Wrap;

/**
 * Text in many scripts, with wrapping, outlines and markup. Point at the link and the last card.
 */
public final class Scripts implements Plugin {
  private static final int INK = 0xe8edf5ff;
  private static final int FAINT = 0x8b9bb4ff;
  private static final int GOLD = 0xffc857ff;
  private static final int CARD = 0x1b2436ff;
  private static final int SELECTED = 0x2f5fa8ff;
  private static final float WIDTH = 352;

  private static final TextStyle BODY = TextStyle.of(16).withLineSpacing(1.2f);
  private static final TextStyle LARGE = TextStyle.of(22).withLineSpacing(1.25f);
  private static final TextStyle CAPTION = TextStyle.of(Font.BOLD, 11).withLetterSpacing(1.5f);
  private static final TextStyle CODE = TextStyle.of(Font.MONO, 14).withLineSpacing(1.2f);
  private static final TextStyle TITLE = TextStyle.of(Font.BOLD, 36);
  private static final TextStyle CUT = BODY.onOneLine();
  private static final TextStyle CUT_AT_WORD = CUT.withEllipsis(Ellipsis.WORD);
  private static final TextStyle CENTRED = BODY.withAlign(Align.CENTER);
  private static final TextStyle RIGHT = BODY.withAlign(Align.RIGHT).withWrap(Wrap.NONE);
  private static final TextStyle SCORE = TextStyle.of(Font.BOLD, 28).withOutline(2.5f, 0xc2410cff);
  private static final TextStyle BANNER =
      TextStyle.of(Font.BOLD, 72)
          .withAlign(Align.CENTER)
          .withOutline(5, 0x2f5fa8ff)
          .withRendering(Rendering.DISTANCE_FIELD);

  private static final String GREETINGS =
      "Déjà vu, Tiếng Việt, Straße\nΚαλημέρα κόσμε\nЗдравствуй, мир\nԲարեւ   გამარჯობა\nשלום עולם\nالسلام عليكم";
  private static final String STORY =
      "The navigator, understandably apprehensive, recalculated the expedition's position. "
          + "Extraordinary constellations illuminated the horizon, and the instruments "
          + "disagreed with one another continuously. By morning an unmistakable archipelago "
          + "had materialised to starboard, and everybody "
          + "congratulated the navigator.";
  private static final String LONG_NAME = "The Legendary Cutlass of the Unfathomable Admiral";
  private static final String MIXED = "The word שלום means peace, as does سلام in 22 lands.";

  /** The player's name has a tag in it, which stays text. */
  private static final Markup NEWS =
      Markup.of(
          "<p><color=#7dd3fc>{}</color> has come back from the reef with <color=#ffc857>120 gold"
              + "</color> and a <color=#c4a7ff>rare chart</color>.</p>"
              + "<p>Spend it at the <color=#86efac><a href=\"chandler\">ship chandler's on the "
              + "north quay</a></color>, or keep it for the voyage.</p>"
              + "<p>Tide: <color=#7dd3fc>rising</color><br>Wind: <color=#fca5a5>gale</color></p>",
          "<b>Player 1</b>");

  private final float[] boxes = new float[32];
  private final StringBuilder score = new StringBuilder();

  @Override
  public void start(PluginContext context) {
    Text text = context.require(Text.class);
    Input input = context.require(Input.class);
    Assets assets = context.require(Assets.class);
    TextStyle column =
        BODY.withAlign(Align.JUSTIFY)
            .withHyphenation(assets.load("syllables.pat", Hyphenation.class));

    context.onDraw(
        canvas -> {
          float time = (float) context.clock().time();
          canvas.background(0x0f1522ff).color(INK);
          text.draw(canvas, "Text in every script", 40, 28, TITLE);

          card(canvas, text, 0, "SHAPING AND DIRECTION");
          text.draw(canvas, GREETINGS, 0, 0, LARGE, WIDTH);

          card(canvas, text, 1, "JUSTIFIED AND HYPHENATED");
          text.draw(canvas, STORY, 0, 0, column, WIDTH);

          card(canvas, text, 2, "MARKUP");
          TextLayout news = text.layout(NEWS, BODY, WIDTH);
          Link link = news.linkAt(input.mouseX() - left(2), input.mouseY() - top(2));
          if (link != null) {
            select(canvas, news, link.start(), link.end());
          }
          text.draw(canvas, news, 0, 0);

          card(canvas, text, 3, "ALIGNMENT, ELLIPSIS AND TABS");
          text.draw(canvas, LONG_NAME, 0, 0, CUT, WIDTH);
          text.draw(canvas, LONG_NAME, 0, 26, CUT_AT_WORD, WIDTH);
          text.draw(canvas, "AVATAR, office, waffle", 0, 60, CENTRED, WIDTH);
          text.draw(canvas, "to starboard →", 0, 86, RIGHT, WIDTH);
          text.draw(
              canvas,
              "hull\t\t100%\t●●●●●\nsails\t\t 60%\t●●●○○\ncrew\t\t 40%\t●●○○○",
              0,
              128,
              CODE);

          card(canvas, text, 4, "OUTLINES AND DISTANCE FIELDS");
          score.setLength(0);
          text.draw(
              canvas.color(GOLD),
              score.append("Score ").append(1000 + (int) (time * 250)),
              0,
              0,
              SCORE);
          canvas.translate(WIDTH / 2, 124).rotate((float) Math.sin(time) * -0.15f);
          canvas.scale(1 + (float) Math.sin(time * 2) * 0.2f).color(INK);
          text.draw(canvas, "Ahoy!", 0, -44, BANNER);

          card(canvas, text, 5, "CARET AND SELECTION");
          TextLayout mixed = text.layout(MIXED, LARGE, WIDTH);
          float x = input.mouseX() - left(5);
          float y = input.mouseY() - top(5);
          int caret = x >= 0 && y >= 0 ? mixed.indexAt(x, y) : 11;
          select(canvas, mixed, 4, caret);
          text.draw(canvas, mixed, 0, 0);
          canvas.color(GOLD).rect(mixed.caretX(caret), mixed.caretY(caret), 2, mixed.lineHeight());
          text.draw(
              canvas.color(FAINT),
              "Point at the text. A selection that enters a word from the right has two parts.",
              0,
              96,
              BODY,
              WIDTH);
        });
  }

  /** Draws a card, and leaves the origin at the corner of its content. */
  private static void card(Canvas canvas, Text text, int number, String caption) {
    canvas.noCamera().translate(left(number), top(number));
    canvas.color(CARD).rect(-16, -48, WIDTH + 32, 280);
    text.draw(canvas.color(FAINT), caption, 0, -30, CAPTION);
    canvas.color(INK);
  }

  private void select(Canvas canvas, TextLayout layout, int from, int to) {
    canvas.color(SELECTED);
    int count = Math.min(layout.selection(from, to, boxes), boxes.length / 4);
    for (int at = 0; at < 4 * count; at += 4) {
      canvas.rect(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
    }
    canvas.color(INK);
  }

  private static float left(int card) {
    return 56 + card % 3 * 408;
  }

  private static float top(int card) {
    return card < 3 ? 144 : 448;
  }
}
