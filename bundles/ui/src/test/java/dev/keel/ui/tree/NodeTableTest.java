package dev.keel.ui.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NodeTableTest {
  @Property(tries = 30, seed = "3")
  void itHoldsExactlyWhatTheLastBuildDeclared(@ForAll long seed) {
    Random random = new Random(seed);
    NodeTable table = new NodeTable();
    for (long build = 1; build < 12; build++) {
      Map<Long, Node> declared = new HashMap<>();
      for (int i = random.nextInt(150); i > 0; i--) {
        long id = 1 + 16L * random.nextInt(200); // Many share a slot.
        Node node = table.find(id) == null ? table.add(id, Kind.BUTTON, build) : table.find(id);
        node.seen = build;
        declared.put(id, node);
      }
      table.sweep(build);
      for (long id = 1; id < 3200; id += 16) {
        assertThat(table.find(id)).isSameAs(declared.get(id));
      }
    }
  }

  @Test
  void itRemembersOnlyTheLatestOfEndlesslyManyWindows() {
    NodeTable table = new NodeTable();
    int count = 3 * NodeTable.MAX_DORMANT;
    for (int i = 0; i < count; i++) {
      long build = 1L + i / 1000;
      table.add(Ids.mix(0, i), Kind.WINDOW, build).seen = build;
      if (i % 1000 == 999) {
        table.sweep(build);
      }
    }
    table.sweep(count);
    assertThat(table.size()).isLessThanOrEqualTo(NodeTable.MAX_DORMANT);
    assertThat(table.find(Ids.mix(0, count - 1))).isNotNull();
    assertThat(table.find(Ids.mix(0, 0))).isNull();
  }
}
