package dev.keel.api.ui;

import dev.keel.api.UsageException;
import dev.keel.api.draw.Viewport;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The kind and place of a window. Start from a constant, and keep the result in one:
 *
 * <pre>{@code
 * static final Panel PAUSE = Panel.MENU.size(320, 0).with(Panel.Trait.MODAL);
 * }</pre>
 *
 * <p>It is a value: any thread may use it, and a swap copies it. A save cannot hold one.
 *
 * @param anchorX the point that the window and the screen have in common, from 0 (left) to 1
 * @param anchorY the same from 0 (top) to 1
 * @param x how far right of that it lies
 * @param y how far below that it lies
 * @param width its width, or 0 to fit its content
 * @param height its height, or 0 to fit its content
 * @param widthShare the share of the screen's width that is added to {@code width}
 * @param heightShare the share of the screen's height that is added to {@code height}
 * @param layer the canvas layer that it is painted on; higher ones also get input first
 * @param viewport its virtual resolution, or null for window units
 */
public record Panel(
    Set<Trait> traits,
    float anchorX,
    float anchorY,
    float x,
    float y,
    float width,
    float height,
    float widthShare,
    float heightShare,
    int layer,
    @Nullable Viewport viewport) {

  /** What a window has or does. */
  public enum Trait {
    /** A background, border and shadow, which also stop the mouse. */
    BACKGROUND,
    /** A title bar. */
    TITLE,
    /** The user can drag it by its title or background. */
    MOVABLE,
    /** The user can drag its edges and corners. */
    RESIZABLE,
    /** A close button in the title bar. */
    CLOSABLE,
    /** A click gives it the keys that navigate, until Escape or a click elsewhere. */
    FOCUSABLE,
    /** It takes the keys that navigate when it appears, and keeps them. Escape goes to the game. */
    TAKES_KEYBOARD,
    /** It dims all below it, which gets no mouse input. The windows there get no keys either. */
    MODAL,
    /** It only shows: all input passes through it. */
    PASSIVE
  }

  /** The layer of a game's windows. */
  public static final int GAME_LAYER = 1_000_000;

  /** The layer of the console and other tools, above every game. */
  public static final int TOOL_LAYER = 2_000_000_000;

  /** Widgets with nothing behind them, at the top left. Only its text fields take keys. */
  public static final Panel HUD = new Panel(Set.of(), 0, 0, 0, 0, 0, 0, 0, 0, GAME_LAYER, null);

  /** A titled window that can be moved and resized. Its place and size are only the first ones. */
  public static final Panel WINDOW =
      HUD.at(24, 24)
          .with(Trait.BACKGROUND, Trait.TITLE, Trait.MOVABLE, Trait.RESIZABLE, Trait.FOCUSABLE);

  /** A centred panel without a title, worked with the arrow keys and Enter as well as the mouse. */
  public static final Panel MENU =
      HUD.anchor(0.5f, 0.5f).with(Trait.BACKGROUND, Trait.TAKES_KEYBOARD);

  /** A titled menu that has to be answered first. */
  public static final Panel DIALOG = MENU.with(Trait.TITLE, Trait.MOVABLE, Trait.MODAL);

  /** Copies the traits, and refuses numbers that are not finite and sizes that are negative. */
  public Panel {
    traits = Set.copyOf(traits);
    if (!Float.isFinite(anchorX + anchorY + x + y)) {
      throw new UsageException("a panel's anchor and position have to be finite");
    }
    for (float size : new float[] {width, height, widthShare, heightShare}) {
      if (size < 0 || !Float.isFinite(size)) {
        throw new UsageException("a panel cannot have a size of " + size);
      }
    }
  }

  /** Whether it has a trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** The same with more traits. */
  public Panel with(Trait... added) {
    Set<Trait> all = EnumSet.noneOf(Trait.class);
    all.addAll(traits);
    all.addAll(List.of(added));
    return withTraits(all);
  }

  /** The same with fewer traits. */
  public Panel without(Trait... removed) {
    Set<Trait> all = EnumSet.noneOf(Trait.class);
    all.addAll(traits);
    all.removeAll(List.of(removed));
    return withTraits(all);
  }

  /** The same with another anchor: 0.5, 0.5 centres it, and 1, 0 is the top right corner. */
  public Panel anchor(float anchorX, float anchorY) {
    return new Panel(
        traits, anchorX, anchorY, x, y, width, height, widthShare, heightShare, layer, viewport);
  }

  /** The same at another distance from its anchor. */
  public Panel at(float x, float y) {
    return new Panel(
        traits, anchorX, anchorY, x, y, width, height, widthShare, heightShare, layer, viewport);
  }

  /** The same with another size; 0 fits the content. It is never larger than the screen. */
  public Panel size(float width, float height) {
    return new Panel(
        traits, anchorX, anchorY, x, y, width, height, widthShare, heightShare, layer, viewport);
  }

  /** The same with a size that follows the screen's: 1, 0.5 covers its upper half. */
  public Panel fill(float widthShare, float heightShare) {
    return new Panel(
        traits, anchorX, anchorY, x, y, width, height, widthShare, heightShare, layer, viewport);
  }

  /** The same on another layer. */
  public Panel onLayer(int layer) {
    return new Panel(
        traits, anchorX, anchorY, x, y, width, height, widthShare, heightShare, layer, viewport);
  }

  /** The same on a screen of this size, which is scaled to fit the window and centred in it. */
  public Panel virtual(int width, int height) {
    return virtual(Viewport.letterbox(width, height));
  }

  /**
   * The same in the units of a viewport, whose bars it does not paint. Its screen is the part of
   * the viewport that can be seen, and it is never distorted.
   */
  public Panel virtual(@Nullable Viewport viewport) {
    return new Panel(
        traits, anchorX, anchorY, x, y, width, height, widthShare, heightShare, layer, viewport);
  }

  private Panel withTraits(Set<Trait> traits) {
    return new Panel(
        traits, anchorX, anchorY, x, y, width, height, widthShare, heightShare, layer, viewport);
  }
}
