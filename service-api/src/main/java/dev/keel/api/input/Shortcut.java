package dev.keel.api.input;

import dev.keel.api.UsageException;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.Suggestions;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A key with modifiers, as a setting names it: {@code F2} or {@code Ctrl+Shift+K}. It is a value:
 * any thread may hold it, across swaps and in saves.
 */
public record Shortcut(Key key, Set<Modifier> modifiers) {
  /** Copies the set. */
  public Shortcut {
    modifiers = Set.copyOf(modifiers);
  }

  /**
   * Reads the names of {@link Modifier}s and a {@link Key}, in any letter case and joined by {@code
   * +}. Gives nothing for {@code none}.
   *
   * @throws UsageException if a name is unknown
   */
  public static Optional<Shortcut> parse(String text) {
    if (text.isBlank() || text.strip().equalsIgnoreCase("none")) {
      return Optional.empty();
    }
    String[] names = text.split("\\+", -1);
    Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
    for (int i = 0; i < names.length - 1; i++) {
      boolean isShort = names[i].strip().equalsIgnoreCase("ctrl");
      modifiers.add(isShort ? Modifier.CONTROL : named(Modifier.values(), names[i], "modifier"));
    }
    return Optional.of(
        new Shortcut(named(Key.values(), names[names.length - 1], "key"), modifiers));
  }

  /** Whether this key went down, or repeats, with these modifiers and no others. */
  public boolean matches(InputEvent.KeyDown event) {
    return event.key() == key && event.modifiers().equals(modifiers);
  }

  private static <E extends Enum<E>> E named(E[] constants, String typed, String kind) {
    String name = typed.strip().replace(' ', '_').toUpperCase(Locale.ROOT);
    for (E constant : constants) {
      if (constant.name().equals(name) || constant.name().equals("DIGIT_" + name)) {
        return constant;
      }
    }
    throw new UsageException(
        ("no " + kind + " is called " + PlainText.quote(typed.strip()))
            + Suggestions.didYouMean(name, Stream.of(constants).map(Enum::name).toList()));
  }
}
