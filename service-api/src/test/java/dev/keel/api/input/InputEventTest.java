package dev.keel.api.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class InputEventTest {
  @Test
  void textBeyondTheBasicPlaneIsWhole() {
    assertThat(new InputEvent.Text(0x1F600).text()).isEqualTo("😀");
  }

  @Test
  void anEventKeepsItsOwnModifiers() {
    Set<Modifier> modifiers = EnumSet.of(Modifier.SHIFT);
    var key = new InputEvent.KeyDown(Key.A, modifiers, false);
    var button = new InputEvent.ButtonDown(MouseButton.LEFT, modifiers, 0, 0);
    modifiers.clear();
    assertThat(key.modifiers()).containsExactly(Modifier.SHIFT);
    assertThat(button.modifiers()).containsExactly(Modifier.SHIFT);
  }
}
