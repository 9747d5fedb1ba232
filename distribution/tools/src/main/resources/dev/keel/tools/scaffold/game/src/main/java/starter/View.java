package starter;

import dev.keel.api.PluginContext;
import dev.keel.api.assets.Assets;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Viewport;
import java.util.List;
import org.joml.Math;

/** Draws the {@link Sea}, and changes nothing in it. */
final class View {
  // Colours are 0xRRGGBBAA. Change one and save!
  static final int WATER = 0x1789b8ff;
  static final int WAVES = 0xb8f4ffff;
  static final int TEXT = 0xffffffff;
  static final int GOLD = 0xffd94aff;
  static final int SHADOW = 0x06304fd0;

  static final float BOAT_SIZE = 132;

  /** Makes the sea as large as fits in the window. */
  static final Viewport SCREEN = Viewport.letterbox((int) Sea.WIDTH, (int) Sea.HEIGHT);

  /** Files in the folder assets. Paint over one and save, and the game shows it. */
  static final List<String> PICTURES =
      List.of("sea/waves.png", "sea/boat.png", "sea/coin.png", "sea/rock.png", "sea/foam.png");

  private static final float TILE = 512;

  private Labels labels;
  private Sprite waves;
  private Sprite boat;
  private Sprite coin;
  private Sprite rock;
  private Sprite foam;

  void wire(PluginContext context) {
    labels = new Labels(context);
    Assets assets = context.require(Assets.class);
    waves = Sprite.of(assets.texture("sea/waves.png"));
    boat = Sprite.of(assets.texture("sea/boat.png")).withPivot(0.5f, 0.86f);
    coin = Sprite.of(assets.texture("sea/coin.png"));
    rock = Sprite.of(assets.texture("sea/rock.png")).withPivot(0.5f, 0.72f);
    foam = Sprite.of(assets.texture("sea/foam.png"));
  }

  void draw(Canvas canvas, Sea sea, int best) {
    canvas.viewport(SCREEN);
    canvas.layer(-1000).color(WATER).rect(0, 0, Sea.WIDTH, Sea.HEIGHT).color(WAVES);
    for (float x = (float) (-sea.distance % TILE); x < Sea.WIDTH; x += TILE) {
      for (float y = 0; y < Sea.HEIGHT; y += TILE) {
        canvas.image(waves.texture(), x, y, TILE, TILE);
      }
    }
    sea.items.forEach(item -> drawItem(canvas, item));
    drawBoat(canvas, sea.boat, (float) Math.sin(sea.time * 4));

    canvas.layer(1000);
    labels.write(canvas, "Score " + sea.score, 24, 16, 38, GOLD);
    labels.write(canvas, "Best " + best, 26, 62, 20, TEXT);
    for (int life = 0; life < sea.lives; life++) {
      canvas.color(Colors.WHITE).sprite(boat, Sea.WIDTH - 44 - 50 * life, 62, 0, 52 / boat.width());
    }
  }

  // Higher layers cover lower ones. With y as the layer, what is nearer covers what is behind it.
  private void drawItem(Canvas canvas, Item item) {
    float left = 1 - item.age / item.kind.life;
    canvas.layer((int) item.y).color(Colors.WHITE);
    switch (item.kind) {
      case ROCK -> canvas.sprite(rock, item.x, item.y, 0, (112 + item.y % 32) / rock.width());
      case COIN -> {
        float turn = item.age * 4 + item.y / 40;
        float scale = 40 / coin.width();
        float width = scale * (0.2f + 0.8f * Math.abs(Math.cos(turn)));
        canvas.sprite(coin, item.x, item.y - 22 + 3 * Math.sin(turn), 0, width, scale);
        puff(canvas.layer(0), item.x, item.y + 4, 34, Colors.withAlpha(SHADOW, 0.3f));
      }
      case SPARKLE -> {
        canvas.layer(999).color(Colors.withAlpha(Colors.WHITE, left));
        canvas.sprite(
            coin, item.x, item.y - 22 - 200 * item.age, 0, (64 - 24 * left) / coin.width());
      }
      case FOAM ->
          puff(
              canvas.layer(0),
              item.x,
              item.y,
              74 - 50 * left,
              Colors.withAlpha(WAVES, left * left));
    }
  }

  private void drawBoat(Canvas canvas, Boat player, float swell) {
    boolean blinks = player.dazed % 0.2f > 0.1f;
    float tilt = 0.04f * swell + player.velocityY / 2200;
    canvas.layer((int) player.y).color(blinks ? 0xff606090 : Colors.WHITE);
    canvas.sprite(boat, player.x, player.y + 2 * swell, tilt, BOAT_SIZE / boat.width());
  }

  private void puff(Canvas canvas, float x, float y, float size, int color) {
    canvas.color(color).sprite(foam, x, y, 0, size / foam.width(), 0.4f * size / foam.height());
  }
}
