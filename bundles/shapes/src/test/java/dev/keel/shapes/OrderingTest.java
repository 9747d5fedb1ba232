package dev.keel.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OrderingTest {
  private final Ordering ordering = new Ordering();

  @Property(tries = 100, seed = "1")
  void itSortsByKeyAndKeepsTheOrderOfEquals(@ForAll long seed) {
    Random random = new Random(seed);
    long bits = (random.nextLong() >>> random.nextInt(1, 64)) << random.nextInt(64) >>> 1;
    long[] keys = random.longs(random.nextInt(300)).map(key -> key & bits).toArray();
    ordering.clear();
    for (long key : keys) {
      ordering.add(key);
    }

    ordering.sort();

    assertThat(IntStream.range(0, keys.length).mapToObj(ordering::item).toList())
        .isEqualTo(
            IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingLong(item -> keys[item]))
                .toList());
  }
}
