package dev.keel.ui.input;

import dev.keel.api.input.InputEvent;
import dev.keel.api.input.Key;
import dev.keel.api.input.Modifier;
import dev.keel.ui.tree.Node;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which keys are for what. */
public final class Keys {
  private static final Set<Key> FUNCTION = EnumSet.range(Key.F1, Key.F24);
  private static final Set<Key> PRINTING = EnumSet.range(Key.A, Key.SPACE);
  private static final int MODIFIER_CHOICES = Modifier.values().length + 1;

  static {
    FUNCTION.addAll(Set.of(Key.PRINT_SCREEN, Key.PAUSE));
    PRINTING.addAll(EnumSet.range(Key.KEYPAD_0, Key.KEYPAD_ADD));
  }

  private Keys() {}

  /** Numbers a shortcut. */
  @SuppressWarnings("EnumOrdinal") // The API is loaded once per process.
  public static int code(@Nullable Modifier modifier, Key key) {
    return key.ordinal() * MODIFIER_CHOICES + (modifier == null ? 0 : modifier.ordinal() + 1);
  }

  /** Whether it stays the game's even while text is typed. */
  static boolean isFunction(Key key) {
    return FUNCTION.contains(key);
  }

  /** Whether a character is likely to follow. */
  static boolean types(InputEvent.KeyDown down) {
    return PRINTING.contains(down.key()) && !isCommand(down);
  }

  /** Windows reports AltGr, which types, as Control with Alt. */
  static boolean isCommand(InputEvent.KeyDown down) {
    Set<Modifier> held = down.modifiers();
    return held.contains(Modifier.SUPER)
        || (held.contains(Modifier.CONTROL) && !held.contains(Modifier.ALT));
  }

  static boolean isEnter(Key key) {
    return key == Key.ENTER || key == Key.KEYPAD_ENTER;
  }

  static boolean activates(Key key) {
    return isEnter(key) || key == Key.SPACE;
  }

  static boolean isArrow(Key key) {
    return isSideways(key) || key == Key.UP || key == Key.DOWN;
  }

  static boolean isPage(Key key) {
    return key == Key.PAGE_UP || key == Key.PAGE_DOWN;
  }

  /** Whether a focused widget has its own use for a key, so that it does not move the focus. */
  static boolean uses(Node node, Key key) {
    boolean ends = key == Key.HOME || key == Key.END;
    return switch (node.kind) {
      case FIELD ->
          key != Key.TAB
              && key != Key.ESCAPE
              && key != Key.UP
              && key != Key.DOWN
              && !isPage(key)
              && !isFunction(key);
      case SLIDER, HUE, OPACITY -> isSideways(key) || ends;
      case SHADE -> isArrow(key);
      case TABS, COMBO -> isSideways(key);
      case BRANCH -> key == (node.open ? Key.LEFT : Key.RIGHT);
      case LIST, SCROLL, BODY ->
          ends || isPage(key) || (node.on ? chooses(node, key) : scrolls(node, key));
      default -> false;
    };
  }

  private static boolean chooses(Node list, Key key) {
    return isEnter(key)
        || key == Key.SPACE
        || (key == Key.UP && list.value > 0)
        || (key == Key.DOWN && list.value < list.scroll().rows - 1);
  }

  private static boolean scrolls(Node node, Key key) {
    return (key == Key.UP && node.scroll().y.offset > 0)
        || (key == Key.DOWN && node.scroll().detached);
  }

  private static boolean isSideways(Key key) {
    return key == Key.LEFT || key == Key.RIGHT;
  }
}
