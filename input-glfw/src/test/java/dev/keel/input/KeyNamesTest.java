package dev.keel.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.input.Key;
import dev.keel.api.input.Modifier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.glfw.GLFW;

class KeyNamesTest {
  @Test
  void everyKeyHasACodeAndALabelOfItsOwn() {
    for (Key key : Key.values()) {
      assertThat(Controls.key(GlfwCodes.controlOfKey(GlfwCodes.of(key)))).isEqualTo(key);
    }
    assertThat(Stream.of(Key.values()).map(KeyLabels::inEnglish)).doesNotHaveDuplicates();
  }

  @Test
  void rangesEndWhereGlfwsDo() {
    assertThat(Stream.of(Key.Z, Key.DIGIT_9, Key.F24, Key.KEYPAD_9).map(GlfwCodes::of))
        .containsExactly(GLFW.GLFW_KEY_Z, GLFW.GLFW_KEY_9, GLFW.GLFW_KEY_F24, GLFW.GLFW_KEY_KP_9);
  }

  @Test
  void codesWithNoNameAreIgnored() {
    assertThat(
            Stream.of(GLFW.GLFW_KEY_UNKNOWN, GLFW.GLFW_KEY_F25, 9999).map(GlfwCodes::controlOfKey))
        .containsOnly(GlfwCodes.NONE);
    assertThat(GlfwCodes.controlOfButton(8)).isEqualTo(GlfwCodes.NONE);
  }

  @Test
  void modifiersComeFromGlfwsBits() {
    assertThat(GlfwCodes.modifiers(GLFW.GLFW_MOD_SHIFT | GLFW.GLFW_MOD_ALT))
        .containsOnly(Modifier.SHIFT, Modifier.ALT);
    assertThat(GlfwCodes.modifiers(GLFW.GLFW_MOD_SUPER | GLFW.GLFW_MOD_CAPS_LOCK))
        .containsOnly(Modifier.SUPER);
  }

  @ParameterizedTest
  @CsvSource({
    "W, W",
    "DIGIT_1, 1",
    "GRAVE, `",
    "SPACE, Space",
    "LEFT_SHIFT, Left Shift",
    "F11, F11",
    "KEYPAD_7, Keypad 7",
    "INSERT, Insert"
  })
  void labelsWithNoLayoutAreThoseOfAUsKeyboard(Key key, String label) {
    assertThat(KeyLabels.inEnglish(key)).isEqualTo(label);
  }

  @ParameterizedTest
  @CsvSource({"i, I", "é, É", "ж, Ж", "&, &", "ß, ß", "µ, µ", "ı, ı"})
  void capitalsAreTheSameLetter(String name, String label) {
    assertThat(KeyLabels.capital(name)).isEqualTo(label);
  }
}
