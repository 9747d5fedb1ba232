package dev.keel.api.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataFilesTest {
  private static Config parse(String text) throws IOException {
    return DataFiles.parseConfig(text, "a.conf");
  }

  private static String lines(int count, String before, String after) {
    return IntStream.range(0, count)
        .mapToObj(i -> before + i + after)
        .collect(Collectors.joining("\n"));
  }

  @Test
  void substitutionsAreFilledIn() throws IOException {
    Config config = parse("base { hp = 3, speed = 1.5 }\norc = ${base} { hp = 9 }");
    assertThat(config.getConfig("orc").root().unwrapped()).isEqualTo(Map.of("hp", 9, "speed", 1.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"PATH", "user.home", "java.version"})
  void theEnvironmentAndSystemPropertiesAreOutOfReach(String key) throws IOException {
    assertThat(parse("a = ${?" + key + "}").hasPath("a")).isFalse();
    assertThatThrownBy(() -> parse("\na = ${" + key + "}"))
        .hasMessageStartingWith("a.conf: line 2");
  }

  @Test
  void noKindOfIncludeReachesAnything(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("other.conf"), "a = 1");
    for (String target :
        List.of(
            "\"other\"",
            "\"" + file.toUri() + "\"",
            "url(\"" + file.toUri() + "\")",
            "file(" + ConfigUtil.quoteString(file.toString()) + ")",
            "classpath(\"reference.conf\")")) {
      assertThatThrownBy(() -> parse("include " + target))
          .hasMessageStartingWith("a.conf: cannot include ")
          .hasMessageEndingWith("this file has to stand alone");
    }
  }

  @Test
  void aJsonNameMakesItStrictAndValuesKnowTheirLines() throws IOException {
    Config config =
        DataFiles.parseConfig("{\"a\": {\n\"b\": \"x\",\n\"c.d\": [1, null]}}", "a.JSON");
    assertThat(config.getList("a.\"c.d\"").unwrapped()).containsExactly(1, null);
    assertThatThrownBy(() -> config.getInt("a.b")).hasMessageStartingWith("a.JSON: 2: ");
    assertThatThrownBy(() -> DataFiles.parseConfig("{a = 1}", "a.json"))
        .hasMessageStartingWith("a.json: line 1, column 2: ");
    assertThatThrownBy(() -> DataFiles.parseConfig("[]", "a.json"))
        .hasMessage("a.json: the value at the top has to be an object, in { and }");
  }

  @Test
  void anUnquotedWindowsPathGetsAPlainMessage() {
    assertThatThrownBy(() -> parse("a = 1\nmap = C:\\Games\\a.tmx"))
        .hasMessageStartingWith("a.conf: line 2: map: write a Windows path in quotes");
  }

  @Test
  void soDoesUnquotedTextWithAComma() {
    assertThatThrownBy(() -> parse("title = Orcs, big and small\na = 1, b = 2"))
        .hasMessageStartingWith("a.conf: line 1: title: put text that has a comma in quotes");
  }

  @Test
  void whatWouldTakeMinutesOrAllMemoryIsRefused() {
    assertThatThrownBy(() -> parse(lines(100_000, "menu.item", " = 1")))
        .hasMessageContaining("for one key, at \"menu\"");
    assertThatThrownBy(() -> parse(lines(100_000, "\"menu\" { item", " = 1 }")))
        .hasMessageContaining("for one key, at \"menu\"");
    assertThatThrownBy(() -> parse(lines(2000, "list += ", "")))
        .hasMessageContaining("for one key, at \"list\"");
    assertThatThrownBy(() -> parse("b = 1\n" + lines(10_001, "a", " = ${b}")))
        .hasMessage("a.conf: more than the limit of 10000 substitutions");
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> "a" + (i + 1) + " = ${a" + i + "}${a" + i + "}")
            .collect(Collectors.joining("\n", "a0 = x\n", ""));
    assertThatThrownBy(() -> parse(doubling)).hasMessageContaining("limit of 8 MiB");
  }

  @Test
  void largeOrdinaryFilesAreNotMistakenForThat() throws IOException {
    String items = "menu {\n" + lines(20_000, "item", " { name = \"${a} += {\" } # ${b}") + "\n}";
    assertThat(parse(items).getObject("menu")).hasSize(20_000);
    String list = "all = [\n" + lines(20_000, "{ kind.name = ", " }") + "]";
    assertThat(parse(list).getList("all")).hasSize(20_000);
    String text = "a = \"\"\"" + lines(20_000, "say.", " = ${b}") + "\"\"\"";
    assertThat(parse(text).getString("a")).endsWith("say.19999 = ${b}");
  }

  @Property(seed = "1", tries = 3000)
  void anyTextIsReadOrRefusedInOneLine(@ForAll long seed) {
    List<String> pieces =
        List.of(
            "a",
            "b",
            ".",
            " = ",
            " += ",
            ":",
            "{",
            "}",
            "[",
            "]",
            ",",
            "\n",
            "\"",
            "\"\"\"",
            "\\",
            "${a}",
            "${?b}",
            "${",
            "#",
            "1",
            "include ",
            "\u001b",
            "a = 1\n",
            "b { a = 2 }\n");
    Random random = new Random(seed);
    String text =
        random
            .ints(random.nextInt(12), 0, pieces.size())
            .mapToObj(pieces::get)
            .collect(Collectors.joining());
    try {
      assertThat(parse(text).isResolved()).isTrue();
    } catch (IOException e) {
      assertThat(e.getMessage()).contains("a.conf").doesNotContain("\n", "\u001b");
    }
  }
}
