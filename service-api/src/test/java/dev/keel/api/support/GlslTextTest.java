package dev.keel.api.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GlslTextTest {
  @Test
  void commentsGoAndEveryLineKeepsItsNumber() {
    assertThat(
            GlslText.lines("\uFEFFa // /* é\r\nb/* 1\r2\n*/c\u00a0d\n#include \"x://y/*z\" // w"))
        .containsExactly("a ", "b ", "", "c d", "#include \"x://y/*z\" ");
  }

  @Test
  void aDirectiveIsJoinedOnItsFirstLine() {
    assertThat(GlslText.lines("#define A \\\n 1 + \\ \n 2 /*\n*/ + 3\nb \\\nc // \\\nd"))
        .containsExactly("#define A  1 +  2   + 3", "", "", "", "b ", "c ", "d");
  }

  @Test
  void aCommentThatNeverEndsIsAnErrorWhereItBegins() {
    assertThat(GlslText.lines("a\nb /* c\nd"))
        .containsExactly("a", "#error the comment that begins here never ends");
  }

  @Test
  void aDirectiveMayHaveSpacesAnywhereOrNowhere() {
    for (String line : List.of("#include\"a\"", " \t#  include   \"a\" ")) {
      assertThat(GlslText.directive(line)).isEqualTo("include");
      assertThat(GlslText.argument(line)).isEqualTo("\"a\"");
    }
    assertThat(GlslText.directive("a #include")).isEmpty();
  }

  @Property(tries = 500, seed = "1")
  void noMixOfMarksMovesALine(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> parts = List.of("\n", "\r\n", "\\\n", "#a", " ", "// x\n", "/* \n */", "\"q\"");
    String text =
        random.ints(20, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining());

    List<String> lines = GlslText.lines(text + " \nlast");

    assertThat(lines.indexOf("last")).isEqualTo((text + " ").lines().count());
  }
}
