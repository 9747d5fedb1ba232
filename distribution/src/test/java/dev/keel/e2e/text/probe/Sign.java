package dev.keel.e2e.text.probe;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.assets.Assets;
import dev.keel.api.text.Font;
import dev.keel.api.text.Markup;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextLayout;
import dev.keel.api.text.TextStyle;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/** Holds fonts, styles and layouts in every way that a game can, and draws them. */
public final class Sign implements Plugin {
  @Keep public TextStyle fromAsset;
  @Keep public Markup markup;
  @Keep public TextLayout kept;
  @Keep private Font fromStream;

  @Override
  public void start(PluginContext context) throws IOException {
    Text text = context.require(Text.class);
    Assets assets = context.require(Assets.class);
    if (!context.isResuming()) {
      Font font = Font.load(assets, "sign.font").withAxis("wght", 500).withFallback(Font.MONO);
      fromAsset = TextStyle.of(font, 20).withLocale(Locale.GERMAN).withOutline(1, 0x3355ffff);
      markup = Markup.of("<color=#fc3>{}</color> <a href='x'>שלום</a>", System.nanoTime());
      kept = text.layout("iii iii", fromAsset);
      try (InputStream in = Sign.class.getResourceAsStream("/assets/sign.font")) {
        fromStream = text.load(in, "the jar's font");
      }
    }
    TextLayout plain = text.layout(markup, TextStyle.DEFAULT, 300);
    TextStyle streamed = TextStyle.of(fromStream, 15);
    // A plugin's own class must not stay behind in the cache or in ICU.
    CharSequence own = new Word("e\u0301té");
    context.onDraw(
        canvas -> {
          text.draw(canvas, kept, 10, 10);
          text.draw(canvas, plain, 10, 50);
          text.draw(canvas, own, 10 + text.graphemeAfter(own, 0), 90, streamed);
          text.draw(canvas, "Asset", 10, 130, fromAsset);
        });
  }

  private record Word(String letters) implements CharSequence {
    @Override
    public int length() {
      return letters.length();
    }

    @Override
    public char charAt(int index) {
      return letters.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return letters.subSequence(start, end);
    }

    @Override
    public String toString() {
      return letters;
    }
  }
}
