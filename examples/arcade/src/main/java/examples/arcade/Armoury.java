package examples.arcade;

import dev.keel.api.Contribution;
import dev.keel.api.PluginContext;
import dev.keel.api.Published;
import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import java.util.List;

/** The weapons that mods have published, as one. A mod that throws is suspended, not the game. */
final class Armoury implements Weapon {
  private final PluginContext context;
  private final Published<Weapon> weapons;

  Armoury(PluginContext context) {
    this.context = context;
    this.weapons = context.track(Weapon.class);
  }

  @Override
  public void fire(Gun gun) {
    List<Contribution<Weapon>> all = weapons.all();
    for (int i = 0; i < all.size(); i++) {
      try {
        all.get(i).value().fire(gun);
      } catch (RuntimeException | LinkageError e) {
        context.blame(e);
      }
    }
  }

  @Override
  public void draw(Canvas canvas, float x, float y) {
    List<Contribution<Weapon>> all = weapons.all();
    for (int i = 0; i < all.size(); i++) {
      try {
        all.get(i).value().draw(canvas.color(Colors.WHITE).blend(Blend.ALPHA), x, y);
      } catch (RuntimeException | LinkageError e) {
        context.blame(e);
      }
    }
  }
}
