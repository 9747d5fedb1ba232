package dev.keel.e2e.text.probe;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.text.Text;

/** Draws two texts of 600 characters in each frame. */
public final class Scrolls implements Plugin {
  @Override
  public void start(PluginContext context) {
    Text text = context.require(Text.class);
    context.onDraw(
        canvas -> {
          text.draw(canvas, "a".repeat(600), 0, 0);
          text.draw(canvas, "b".repeat(600), 0, 20);
        });
  }
}
