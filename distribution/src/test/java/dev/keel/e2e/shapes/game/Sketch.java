package dev.keel.e2e.shapes.game;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.Assets;
import dev.keel.api.draw.Blend;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.shapes.SpriteSheet;

/** Draws a region of a sheet from a file, and adds a little red to a target in every frame. */
public final class Sketch implements Plugin {
  @Keep public final RenderTarget tally = RenderTarget.lasting("tally", 4, 4);
  @Keep public int frames;

  @Override
  public void start(PluginContext context) {
    Asset<SpriteSheet> sheet =
        context.require(Assets.class).load("sketch/tiles.sheet", SpriteSheet.class);
    context.onDraw(
        canvas -> {
          frames++;
          canvas.begin(tally).blend(Blend.ADD).color(0x010000ff).rect(0, 0, 4, 2).end();
          if (sheet.isReady()) {
            canvas.image(sheet.get().region("chosen"), 0, 0, 8, 8);
          }
        });
  }
}
