package dev.keel.render.gl.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.shader.Shader;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ListingTest {
  @Test
  void theVersionComesFirstWhereverItWasWritten() {
    Listing listing =
        of("\uFEFF// note\r\n\r\n  # version 410 core // why\r\nvoid main() {}", "A 8");

    assertThat(listing.text())
        .startsWith("#version 410 core\n#define A 8\n")
        .containsOnlyOnce("version");
    assertThat(placeOf(listing, "main")).isEqualTo("a.frag:4");
    assertThat(listing.place(1)).isEqualTo("a.frag:3");
  }

  @Test
  void anAbsentOlderOrEmbeddedVersionIsTheBase() {
    for (String version : List.of("", "#version 150", "#version 300 es", "#version 330")) {
      assertThat(of(version + "\nvoid main() {}").text()).startsWith("#version 330 core\n");
    }
  }

  @Test
  void marksNameFilesAndNeverReachTheDriver() {
    Listing listing =
        of(
            "one\n#line 1 \"assets://a b/é.glsl\"\ntwo\nthree\n#line 40\nfour\n#line 3 \"a.frag\"\nfive");

    assertThat(listing.text()).doesNotContain("#line", "é");
    assertThat(Stream.of("one", "three", "four", "five").map(word -> placeOf(listing, word)))
        .containsExactly("a.frag:1", "assets://a b/é.glsl:2", "assets://a b/é.glsl:40", "a.frag:3");
    assertThat(listing.includes()).containsExactly("assets://a b/é.glsl");
  }

  @Test
  void theRenderersIncludesLeaveTheLinesAfterThemInPlace() {
    Listing listing = of("#include <keel/fragment.glsl>\n\nmarker");

    assertThat(placeOf(listing, "marker")).isEqualTo("a.frag:3");
    assertThat(placeOf(listing, "float keelTime")).startsWith("keel/frame.glsl:");
  }

  @Test
  void aWrongIncludeOrVersionIsNamedWithItsLine() {
    assertThatThrownBy(() -> of("\n#include \"noise.glsl\""))
        .hasMessage(
            "a.frag:2: a shader made from a string can include only <keel/...>, not \"noise.glsl\"");
    assertThatThrownBy(() -> of("\n\n#include <keel/frag.glsl>"))
        .hasMessageStartingWith("a.frag:3: there is no <keel/frag.glsl>, only ")
        .hasMessageContaining("keel/fragment.glsl");
    assertThatThrownBy(() -> of("#version three"))
        .hasMessageStartingWith("a.frag:1: #version needs");
  }

  @Test
  void declaredUniformsAreFoundInEveryForm() {
    Listing listing =
        of(
            """
            uniform highp float a = 1.0, b;
            uniform vec2 c[4]; // uniform float no;
            uniform
              Light d ;
            float nonuniform = 2.0;
            """);

    assertThat(listing.declaredUniforms()).containsExactly("a", "b", "c", "d");
  }

  @Test
  void aMissingFileIsNamed() {
    assertThatThrownBy(() -> ShaderFiles.read("absent.frag"))
        .hasMessage("absent.frag is missing from the jar");
  }

  private static Listing of(String text, String... macros) {
    return new Listing(new Shader("a.frag", text), macros);
  }

  private static String placeOf(Listing listing, String word) {
    String text = listing.text();
    return listing.place((int) text.substring(0, text.indexOf(word) + 1).lines().count());
  }
}
