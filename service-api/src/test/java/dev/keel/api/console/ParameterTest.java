package dev.keel.api.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.UsageException;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterTest {
  private static final Parameter<Integer> COUNT = Parameter.integer("COUNT", -5, 99, "How many.");
  private static final Parameter<Double> SPEED = Parameter.number("SPEED", 0.5, 1000, "How fast.");

  private static <T> T read(Parameter<T> parameter, String... words) {
    return parameter.read(List.of(words));
  }

  @Property(seed = "1")
  void everyIntReadsBack(@ForAll int value) {
    var any = Parameter.integer("N", Integer.MIN_VALUE, Integer.MAX_VALUE, "");
    assertThat(read(any, Integer.toString(value))).isEqualTo(value);
  }

  @Property(seed = "2")
  void everyFiniteDoubleReadsBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    var any = Parameter.number("N", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "");
    if (Double.isFinite(value)) {
      assertThat(read(any, Double.toString(value))).isEqualTo(value);
    } else {
      assertThatThrownBy(() -> read(any, Double.toString(value)))
          .isInstanceOf(UsageException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1,5", "1f", "0x10", "NaN", "Infinity", "1e", ".", "1 2"})
  void refusesWhatIsNotPlainlyANumber(String word) {
    assertThatThrownBy(() -> read(SPEED, word))
        .hasMessage("SPEED must be a number, not \"" + word + "\"");
  }

  @Test
  void aRangeIncludesItsEnds() {
    assertThat(read(COUNT, "-5")).isEqualTo(-5);
    assertThat(read(COUNT, "+99")).isEqualTo(99);
    assertThat(read(SPEED, ".5")).isEqualTo(0.5);
    assertThatThrownBy(() -> read(COUNT, "100"))
        .hasMessage("COUNT must be at most 99, not \"100\"");
    assertThatThrownBy(() -> read(SPEED, "0.4")).hasMessageContaining("at least 0.5");
    assertThatThrownBy(() -> read(COUNT, "1.0")).hasMessageContaining("a whole number");
  }

  @Test
  void aHugeNumberNeitherWrapsNorFloodsTheMessage() {
    assertThatThrownBy(() -> read(COUNT, "4294967297")).hasMessageContaining("at most 99");
    assertThatThrownBy(() -> read(COUNT, "9".repeat(1_000_000)))
        .hasMessage("COUNT must be at most 99, not \"" + "9".repeat(80) + "...\"");
  }

  @Test
  void aChoiceComesBackAsDeclared() {
    var side = Parameter.choice("SIDE", List.of("Left", "right"), "");
    assertThat(read(side, "RIGHT")).isEqualTo("right");
    assertThatThrownBy(() -> read(side, "up"))
        .hasMessage("SIDE must be one of Left, right, not \"up\"");
  }

  @Test
  void onlyALeadingTildeIsTheHomeFolder() {
    var file = Parameter.path("FILE", "");
    assertThat(read(file, "~/a b.png"))
        .isEqualTo(Path.of(System.getProperty("user.home"), "a b.png"));
    assertThat(read(file, "~a.png")).isEqualTo(Path.of("~a.png"));
    assertThatThrownBy(() -> read(file, "a\0b")).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> read(file, "")).isInstanceOf(UsageException.class);
  }

  @Test
  void whatIsLeftOutIsMissingEmptyOrTheDefault() {
    assertThatThrownBy(() -> read(COUNT)).hasMessage("COUNT is missing");
    assertThat(read(COUNT.optional())).isEmpty();
    assertThat(read(COUNT.optional(), "3")).contains(3);
    assertThat(read(COUNT.orElse(7))).isEqualTo(7);
    assertThat(read(Parameter.flag("--on", ""))).isFalse();
  }

  @Test
  void helpGivesRangeAndDefault() {
    assertThat(COUNT.orElse(7).help()).isEqualTo("How many. (-5 to 99) Default: 7.");
    assertThat(Parameter.integer("N", 1, Integer.MAX_VALUE, "N.").help())
        .isEqualTo("N. (1 or more)");
  }

  @Test
  void theNameDecidesBetweenArgumentAndOption() {
    assertThat(Parameter.text("NAME", "").form()).isEqualTo(Parameter.Form.WORD);
    assertThat(Parameter.text("--name", "").form()).isEqualTo(Parameter.Form.OPTION);
    assertThatThrownBy(() -> Parameter.flag("force", "")).hasMessageContaining("like --count");
    assertThatThrownBy(() -> Parameter.words("--all", "")).hasMessageContaining("like COUNT");
    assertThatThrownBy(() -> Parameter.integer("N", 2, 1, "")).hasMessageContaining("empty range");
  }
}
