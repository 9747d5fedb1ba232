package dev.keel.text;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import dev.keel.api.text.Font;
import dev.keel.api.text.TextStyle;
import dev.keel.text.font.BuiltInFonts;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Draws some words into nothing on another thread, which loads the libraries, the classes and the
 * built-in fonts that the frame thread would otherwise wait for.
 */
final class Rehearsal {
  // Made now and not in a game's call, since a thread holds the class loaders of its maker.
  private final Thread thread = new Thread(this::perform, "keel-text-rehearsal");
  private @Nullable Runnable script;

  /** Only the first call counts. */
  void begin(TextSettings settings, BuiltInFonts fonts) {
    if (script == null) {
      script = () -> run(settings, fonts);
      thread.setDaemon(true);
      thread.start();
    }
  }

  boolean isOver() {
    return !thread.isAlive();
  }

  void await() {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void perform() {
    Objects.requireNonNull(script).run();
  }

  private static void run(TextSettings settings, BuiltInFonts fonts) {
    try (TextService text = new TextService(() -> 0, settings, fonts, warning -> {})) {
      Canvas canvas = new Canvas(new DrawList());
      for (Font font : List.of(Font.SANS, Font.BOLD, Font.MONO)) {
        text.draw(canvas, "Words that wrap", 0, 0, TextStyle.of(font, 16), 80);
      }
    } catch (RuntimeException | LinkageError e) {
      LoggerFactory.getLogger(Rehearsal.class)
          .debug("The rehearsal failed, as the first text will", e);
    }
  }
}
