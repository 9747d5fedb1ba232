package dev.keel.ui.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Node;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SharesTest {
  @Property(tries = 500, seed = "5")
  void aRowIsFilledExactlyAndNothingIsSmallerThanItCanBe(@ForAll long seed) {
    Random random = new Random(seed);
    Node row = new Node();
    row.kind = Kind.ROW;
    float least = 0;
    for (int i = random.nextInt(7); i >= 0; i--) {
      Node child = new Node();
      child.x.need(random.nextInt(80), random.nextInt(150));
      child.x.grows = random.nextBoolean();
      least += child.x.least;
      row.append(child);
    }
    float length = random.nextInt(700);

    float total = Shares.divide(row, true, length);

    for (Node child = row.first; child != null; child = child.next) {
      total += child.x.size;
      assertThat(child.x.size)
          .isGreaterThanOrEqualTo(child.x.least)
          .isEqualTo(Math.round(child.x.size));
      for (Node other = row.first; other != null; other = other.next) {
        if (child.x.grows && other.x.grows && child.x.size > child.x.least) {
          assertThat(child.x.size).isLessThanOrEqualTo(other.x.size + 1);
        }
      }
    }
    assertThat(total).isEqualTo(Math.max(least, length - Shares.gaps(row)));
  }
}
