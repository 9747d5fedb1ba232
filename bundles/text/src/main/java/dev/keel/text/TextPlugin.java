package dev.keel.text;

import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.text.Text;
import dev.keel.text.font.BuiltInFonts;
import dev.keel.text.font.FontLoader;
import dev.keel.text.hyphen.HyphenationLoader;

/** Publishes {@link Text}, and the loaders of fonts and hyphenation patterns. */
public final class TextPlugin implements Plugin {
  /** Below a stranger's default of 0, so that any plugin can take over a kind of file. */
  private static final int BUILT_IN = -100;

  @Override
  public void start(PluginContext context) {
    TextService text =
        new TextService(
            context.clock()::frame,
            TextSettings.of(context.settings()),
            new BuiltInFonts(),
            // Later, since the text at fault may be one that the console is drawing.
            warning -> context.post(() -> context.notice("text: warning: " + warning)));
    context.onLeave(text::close);
    context.onSettings(
        settings -> {
          text.configure(TextSettings.of(settings));
          text.setRepeatable(settings.getBoolean("loop.fixedStep"));
        });
    context.on(Phase.FRAME_END, 0, delta -> text.endFrame());
    context.publish(Text.class, text);
    context.publish(AssetLoader.class, new FontLoader(), BUILT_IN);
    context.publish(AssetLoader.class, new HyphenationLoader(), BUILT_IN);
  }
}
