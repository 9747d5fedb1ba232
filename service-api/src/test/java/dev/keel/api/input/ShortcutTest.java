package dev.keel.api.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;

class ShortcutTest {
  @Test
  void namesAreReadInAnyCase() {
    assertThat(Shortcut.parse(" ctrl + shift+i "))
        .contains(new Shortcut(Key.I, Set.of(Modifier.CONTROL, Modifier.SHIFT)));
    assertThat(Shortcut.parse("Page Up")).contains(new Shortcut(Key.PAGE_UP, Set.of()));
    assertThat(Shortcut.parse("Alt+1")).contains(new Shortcut(Key.DIGIT_1, Set.of(Modifier.ALT)));
    assertThat(Shortcut.parse("None")).isEmpty();
  }

  @Test
  void aWrongNameIsNamed() {
    assertThatThrownBy(() -> Shortcut.parse("Shfit+F12"))
        .hasMessage("no modifier is called \"Shfit\"; did you mean SHIFT?");
    assertThatThrownBy(() -> Shortcut.parse("Ctrl+"))
        .hasMessageStartingWith("no key is called \"\"");
  }

  @Test
  void modifiersHaveToMatchExactly() {
    Shortcut plain = new Shortcut(Key.F12, Set.of());

    assertThat(plain.matches(new InputEvent.KeyDown(Key.F12, Set.of(), false))).isTrue();
    assertThat(plain.matches(new InputEvent.KeyDown(Key.F12, Set.of(Modifier.SHIFT), false)))
        .isFalse();
  }
}
