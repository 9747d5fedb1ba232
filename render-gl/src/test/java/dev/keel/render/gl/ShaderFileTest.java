package dev.keel.render.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ShaderFileTest {
  @Test
  void aMacroGoesAfterTheVersionAndKeepsTheLineNumbers() {
    ShaderFile file = new ShaderFile("a.frag", "// note\r\n#version 330 core\r\nvoid main() {}");

    assertThat(file.define("UNITS", 8).text())
        .isEqualTo("// note\n#version 330 core\n#define UNITS 8\n#line 3\nvoid main() {}\n");
  }

  @Test
  void aMissingFileIsNamed() {
    assertThatThrownBy(() -> ShaderFile.read("absent.frag"))
        .hasMessage("absent.frag is missing from the jar");
  }
}
