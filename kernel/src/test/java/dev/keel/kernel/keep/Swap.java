package dev.keel.kernel.keep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;

/** A game that was played in one version and restored into another. */
record Swap(Object game, List<String> warnings) {
  /** Both arguments are the members of {@code demo.Game}. */
  static Swap of(String before, String after) {
    return of(Version.ofGame(before), Version.ofGame(after));
  }

  static Swap reload(String members) {
    Version version = Version.ofGame(members);
    return of(version, version.reloaded());
  }

  static Swap of(Version before, Version after) {
    return into(after, Capture.of(before.playedGame(), Version.BOUNDARY));
  }

  static Swap into(Version version, Capture capture) {
    Object game = version.newGame();
    return new Swap(game, capture.restoreInto(game, Version.BOUNDARY));
  }

  /** What the new game's {@code show()} returns, as text. */
  String shown() {
    Object shown = Version.call(game, "show");
    return shown instanceof Object[] values ? Arrays.deepToString(values) : String.valueOf(shown);
  }

  /** Asserts what the game shows, and that there are exactly these warnings. */
  void shows(String expected, String... expectedWarnings) {
    assertThat(warnings).containsExactly(expectedWarnings);
    assertThat(shown()).isEqualTo(expected);
  }
}
