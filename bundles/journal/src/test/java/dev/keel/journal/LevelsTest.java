package dev.keel.journal;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import dev.keel.api.host.LogLevel;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LevelsTest {
  private final List<String> complaints = new ArrayList<>();

  private Levels levels(String settings) {
    return Levels.of(ConfigFactory.parseString(settings), complaints::add);
  }

  @Test
  void aBundleCanBeLouderOrQuieterThanTheRest() {
    Levels levels = levels("level = info, bundles { render-gl = TRACE, demo.Game = error }");
    assertThat(levels.lowest()).isEqualTo(LogLevel.TRACE);
    assertThat(levels.admit(Entries.of(LogLevel.TRACE, "render-gl"))).isTrue();
    assertThat(levels.admit(Entries.of(LogLevel.WARN, "demo.game"))).isFalse();
    assertThat(levels.admit(Entries.of(LogLevel.CRASH, "demo.game"))).isTrue();
    assertThat(levels.admit(Entries.of(LogLevel.DEBUG, "kernel"))).isFalse();
    assertThat(levels.admit(Entries.of(LogLevel.INFO, "kernel"))).isTrue();
    assertThat(complaints).isEmpty();
  }

  @Test
  void aWrongLevelIsNamedAndTheOthersHold() {
    Levels levels = levels("level = info\nbundles.a = loud\nbundles.b = debug");
    assertThat(levels.lowest()).isEqualTo(LogLevel.DEBUG);
    assertThat(complaints)
        .containsExactly(
            "String: 2: journal.bundles.a must be trace, debug, info, warn or error, not \"loud\"");
  }
}
