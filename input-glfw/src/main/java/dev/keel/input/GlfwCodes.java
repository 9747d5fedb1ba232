package dev.keel.input;

import dev.keel.api.input.Key;
import dev.keel.api.input.Modifier;
import dev.keel.api.input.MouseButton;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lwjgl.glfw.GLFW;

/** Translates GLFW's numbers. All but {@link #present} work without loading GLFW. */
final class GlfwCodes {
  /** Stands for a key or button that the API has no name for. */
  static final int NONE = -1;

  private static final int[] CONTROL_OF_KEY = new int[GLFW.GLFW_KEY_LAST + 1];
  private static final int[] CODE_OF_KEY = new int[Controls.COUNT];

  /** In GLFW's order. */
  private static final List<MouseButton> BUTTONS = List.of(MouseButton.values());

  /** Every combination, by GLFW's bits, whose order is that of {@link Modifier}. */
  private static final List<Set<Modifier>> MODIFIERS =
      IntStream.range(0, 16).mapToObj(GlfwCodes::combine).toList();

  static {
    Arrays.fill(CONTROL_OF_KEY, NONE);
    bindRange(Key.A, Key.Z, GLFW.GLFW_KEY_A);
    bindRange(Key.DIGIT_0, Key.DIGIT_9, GLFW.GLFW_KEY_0);
    bindRange(Key.F1, Key.F24, GLFW.GLFW_KEY_F1);
    bindRange(Key.KEYPAD_0, Key.KEYPAD_9, GLFW.GLFW_KEY_KP_0);
    bind(Key.GRAVE, GLFW.GLFW_KEY_GRAVE_ACCENT);
    bind(Key.MINUS, GLFW.GLFW_KEY_MINUS);
    bind(Key.EQUAL, GLFW.GLFW_KEY_EQUAL);
    bind(Key.LEFT_BRACKET, GLFW.GLFW_KEY_LEFT_BRACKET);
    bind(Key.RIGHT_BRACKET, GLFW.GLFW_KEY_RIGHT_BRACKET);
    bind(Key.BACKSLASH, GLFW.GLFW_KEY_BACKSLASH);
    bind(Key.SEMICOLON, GLFW.GLFW_KEY_SEMICOLON);
    bind(Key.APOSTROPHE, GLFW.GLFW_KEY_APOSTROPHE);
    bind(Key.COMMA, GLFW.GLFW_KEY_COMMA);
    bind(Key.PERIOD, GLFW.GLFW_KEY_PERIOD);
    bind(Key.SLASH, GLFW.GLFW_KEY_SLASH);
    bind(Key.ISO_EXTRA, GLFW.GLFW_KEY_WORLD_1);
    bind(Key.SPACE, GLFW.GLFW_KEY_SPACE);
    bind(Key.ENTER, GLFW.GLFW_KEY_ENTER);
    bind(Key.ESCAPE, GLFW.GLFW_KEY_ESCAPE);
    bind(Key.TAB, GLFW.GLFW_KEY_TAB);
    bind(Key.BACKSPACE, GLFW.GLFW_KEY_BACKSPACE);
    bind(Key.LEFT, GLFW.GLFW_KEY_LEFT);
    bind(Key.RIGHT, GLFW.GLFW_KEY_RIGHT);
    bind(Key.UP, GLFW.GLFW_KEY_UP);
    bind(Key.DOWN, GLFW.GLFW_KEY_DOWN);
    bind(Key.INSERT, GLFW.GLFW_KEY_INSERT);
    bind(Key.DELETE, GLFW.GLFW_KEY_DELETE);
    bind(Key.HOME, GLFW.GLFW_KEY_HOME);
    bind(Key.END, GLFW.GLFW_KEY_END);
    bind(Key.PAGE_UP, GLFW.GLFW_KEY_PAGE_UP);
    bind(Key.PAGE_DOWN, GLFW.GLFW_KEY_PAGE_DOWN);
    bind(Key.LEFT_SHIFT, GLFW.GLFW_KEY_LEFT_SHIFT);
    bind(Key.RIGHT_SHIFT, GLFW.GLFW_KEY_RIGHT_SHIFT);
    bind(Key.LEFT_CONTROL, GLFW.GLFW_KEY_LEFT_CONTROL);
    bind(Key.RIGHT_CONTROL, GLFW.GLFW_KEY_RIGHT_CONTROL);
    bind(Key.LEFT_ALT, GLFW.GLFW_KEY_LEFT_ALT);
    bind(Key.RIGHT_ALT, GLFW.GLFW_KEY_RIGHT_ALT);
    bind(Key.LEFT_SUPER, GLFW.GLFW_KEY_LEFT_SUPER);
    bind(Key.RIGHT_SUPER, GLFW.GLFW_KEY_RIGHT_SUPER);
    bind(Key.MENU, GLFW.GLFW_KEY_MENU);
    bind(Key.CAPS_LOCK, GLFW.GLFW_KEY_CAPS_LOCK);
    bind(Key.NUM_LOCK, GLFW.GLFW_KEY_NUM_LOCK);
    bind(Key.SCROLL_LOCK, GLFW.GLFW_KEY_SCROLL_LOCK);
    bind(Key.PRINT_SCREEN, GLFW.GLFW_KEY_PRINT_SCREEN);
    bind(Key.PAUSE, GLFW.GLFW_KEY_PAUSE);
    bind(Key.KEYPAD_DECIMAL, GLFW.GLFW_KEY_KP_DECIMAL);
    bind(Key.KEYPAD_DIVIDE, GLFW.GLFW_KEY_KP_DIVIDE);
    bind(Key.KEYPAD_MULTIPLY, GLFW.GLFW_KEY_KP_MULTIPLY);
    bind(Key.KEYPAD_SUBTRACT, GLFW.GLFW_KEY_KP_SUBTRACT);
    bind(Key.KEYPAD_ADD, GLFW.GLFW_KEY_KP_ADD);
    bind(Key.KEYPAD_ENTER, GLFW.GLFW_KEY_KP_ENTER);
    bind(Key.KEYPAD_EQUAL, GLFW.GLFW_KEY_KP_EQUAL);
    CONTROL_OF_KEY[GLFW.GLFW_KEY_WORLD_2] = Controls.of(Key.ISO_EXTRA);
  }

  private GlfwCodes() {}

  static int controlOfKey(int code) {
    return code >= 0 && code < CONTROL_OF_KEY.length ? CONTROL_OF_KEY[code] : NONE;
  }

  static int controlOfButton(int code) {
    return code >= 0 && code < BUTTONS.size() ? Controls.of(BUTTONS.get(code)) : NONE;
  }

  static int of(Key key) {
    return CODE_OF_KEY[Controls.of(key)];
  }

  static int of(MouseButton button) {
    return BUTTONS.indexOf(button);
  }

  /** The key's code on this platform: GLFW has two for the extra key of ISO keyboards. */
  static int present(Key key) {
    boolean second = key == Key.ISO_EXTRA && GLFW.glfwGetKeyScancode(GLFW.GLFW_KEY_WORLD_1) < 0;
    return second ? GLFW.GLFW_KEY_WORLD_2 : of(key);
  }

  static Set<Modifier> modifiers(int bits) {
    return MODIFIERS.get(bits % MODIFIERS.size());
  }

  private static Set<Modifier> combine(int bits) {
    Modifier[] all = Modifier.values();
    return IntStream.range(0, all.length)
        .filter(i -> (bits & (1 << i)) != 0)
        .mapToObj(i -> all[i])
        .collect(Collectors.toUnmodifiableSet());
  }

  private static void bindRange(Key first, Key last, int firstCode) {
    int code = firstCode;
    for (Key key : EnumSet.range(first, last)) {
      bind(key, code++);
    }
  }

  private static void bind(Key key, int code) {
    CONTROL_OF_KEY[code] = Controls.of(key);
    CODE_OF_KEY[Controls.of(key)] = code;
  }
}
