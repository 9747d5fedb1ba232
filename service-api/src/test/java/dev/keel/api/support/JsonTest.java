package dev.keel.api.support;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  private static Object parse(String text) throws IOException {
    return DataFiles.parseJson(text, "a.json");
  }

  @Test
  void anyValueMayStandAtTheTop() throws IOException {
    assertThat(parse("null")).isNull();
    assertThat(parse(" true\n")).isEqualTo(true);
    assertThat(parse("\uFEFF\"\\u00e9\\ud83d\\ude00\\/\\\\\\n\"")).isEqualTo("é😀/\\\n");
    assertThat(parse("[1, -0, 1.0, 1e2, 9223372036854775807, 9223372036854775808, 1e-400]"))
        .isEqualTo(List.of(1L, 0L, 1.0, 100.0, Long.MAX_VALUE, 0x1p63, 0.0));
  }

  @Test
  void keysKeepTheirOrderAndTheLaterOfTwoCounts() throws IOException {
    assertThat(parse("{\"z\": 1, \"a.b\": 2, \"\": 3, \"z\": 4}"))
        .asInstanceOf(InstanceOfAssertFactories.MAP)
        .containsExactly(entry("z", 4L), entry("a.b", 2L), entry("", 3L));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``            | column 1: the file ends where a value should be
          [1,]          | column 4: JSON allows no comma before ]
          [1 2]         | column 4: expected a comma or ], not "2"
          {a: 1}        | column 2: expected a key in double quotes, not "a"
          {"a" = 1}     | column 6: expected a colon after the key, not "="
          ['a']         | column 2: expected a value, not "'a'"
          [1] // one    | column 5: JSON has no comments; a .conf file can have them
          1 2           | column 3: expected the end of the file, not "2"
          01            | column 1: expected a value, not "01"
          1.            | column 1: expected a value, not "1."
          +1            | column 1: expected a value, not "+1"
          NaN           | column 1: expected a value, not "NaN"
          True          | column 1: expected a value, not "True"
          ٣             | column 1: expected a value, not "٣"
          1e999         | column 1: the number is too large
          "a            | column 3: the file ends inside a string
          [\u00a01]     | column 2: expected a value, not the invisible character U+00A0
          "C:\\Users"   | column 4: not an escape; a backslash, as in a Windows path, has to be doubled
          """)
  void aSlipIsNamedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> parse("\n\r\n" + text)).hasMessage("a.json: line 3, " + message);
  }

  @Test
  void limitsAreExact() throws IOException {
    assertThat(parse("[".repeat(256) + "]".repeat(256))).isInstanceOf(List.class);
    assertThatThrownBy(() -> parse("[".repeat(1_000_000)))
        .hasMessage("a.json: line 1, column 257: nested deeper than the limit of 256");
    assertThatThrownBy(() -> parse("1".repeat(1_000_000))).hasMessageContaining("limit of 1100");
    assertThatThrownBy(() -> parse("[" + "0,".repeat(JsonParser.MAX_VALUES) + "0]"))
        .hasMessageEndingWith("more than the limit of 8000000 values");
    assertThatThrownBy(() -> parse(" ".repeat((64 << 20) + 1)))
        .hasMessage("a.json: larger than the limit of 64 MiB");
  }

  @Property(seed = "1", tries = 300)
  void readsBackWhatConfigWrites(@ForAll long seed) throws IOException {
    Object value = randomValue(new Random(seed), 4);
    assertThat(parse(render(value))).isEqualTo(value);
  }

  @Property(seed = "1", tries = 3000)
  void damagedTextIsRefusedInOneLineOrReadAsConfigReadsIt(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(render(randomValue(random, 3)));
    String alphabet = "{}[],:\"\\u0-+.eE tn\n\0\u001b/é\ud83d";
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int letter = random.nextInt(alphabet.length());
      text.replace(
          at, at + random.nextInt(3), alphabet.substring(letter, letter + random.nextInt(2)));
    }
    Object value;
    try {
      value = parse(text.toString());
    } catch (IOException e) {
      assertThat(e.getMessage()).matches("a\\.json: line \\d+, column \\d+: \\P{Cc}+");
      return;
    }
    // HOCON takes all JSON, but merges objects under equal keys and stops at long.
    if (!text.toString().matches("(?s).*\\d{19}.*")) {
      assertThat(ConfigFactory.parseString("a = " + text).root().get("a"))
          .isEqualTo(ConfigValueFactory.fromAnyRef(value));
    }
  }

  private static String render(Object value) {
    return ConfigValueFactory.fromAnyRef(value)
        .render(ConfigRenderOptions.concise().setFormatted(true));
  }

  private static Object randomValue(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 9)) {
      case 0 -> null;
      case 1 -> random.nextBoolean();
      case 2 -> random.nextLong() >> random.nextInt(64);
      case 3 -> random.nextInt(1000) + 0.375;
      case 4 -> randomText(random);
      case 5, 6 ->
          Stream.generate(() -> randomValue(random, depth - 1)).limit(random.nextInt(4)).toList();
      default -> {
        Map<String, Object> map = new HashMap<>();
        for (int n = random.nextInt(4); n > 0; n--) {
          map.put("key" + n + n + n + randomText(random), randomValue(random, depth - 1));
        }
        yield map;
      }
    };
  }

  private static String randomText(Random random) {
    int[] points = random.ints(random.nextInt(6), 0, random.nextBoolean() ? 128 : 0xd000).toArray();
    return new String(points, 0, points.length);
  }
}
