package dev.keel.render.gl.program;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.shader.Shader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private final Map<String, List<List<Shader>>> retained = new LinkedHashMap<>();
  private final History history = new History(retained);

  @Test
  void theProvenVersionOutlastsAnyNumberOfUntriedOnes() {
    history.proven(version("a", 0));
    for (int number = 1; number < 100; number++) {
      history.seen(version("a", number));
    }

    History afterSwap = new History(retained);
    for (int number = 99; number > 100 - History.MOST_VERSIONS; number--) {
      assertThat(afterSwap.newest(version("a", -1))).isEqualTo(version("a", number));
      afterSwap.broken(version("a", number));
    }
    assertThat(afterSwap.newest(version("a", -1))).isEqualTo(version("a", 0));
  }

  @Test
  void theNameUsedLeastRecentlyIsForgotten() {
    for (int name = 0; name <= History.MOST_NAMES; name++) {
      history.proven(version("n" + name, 0));
      history.seen(version("n0", 0));
    }

    assertThat(retained).hasSize(History.MOST_NAMES).containsKey("n0").doesNotContainKey("n1");
  }

  private static Stages version(String name, int number) {
    return new Stages(null, new Shader(name, "// " + number));
  }
}
