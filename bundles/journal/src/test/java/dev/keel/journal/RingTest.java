package dev.keel.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.host.LogEntry;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RingTest {
  private final Deque<LogEntry> entries = new ArrayDeque<>();

  @Property(seed = "1", tries = 200)
  void theTailIsTheNewestInOrder(
      @ForAll @IntRange(min = 1, max = 20) int capacity,
      @ForAll @IntRange(max = 50) int added,
      @ForAll @IntRange(max = 30) int asked) {
    Ring ring = new Ring(new ArrayDeque<>());
    ring.resize(capacity);
    List<LogEntry> all = IntStream.range(0, added).mapToObj(i -> Entries.info("" + i)).toList();
    all.forEach(ring::add);
    int expected = Math.min(added, Math.min(capacity, asked));
    assertThat(ring.tail(asked)).isEqualTo(all.subList(added - expected, added));
  }

  @Test
  void aLaterVersionFindsTheEntriesAndCanShrinkThem() {
    Stream.of("a", "b", "c").map(Entries::info).forEach(new Ring(entries)::add);
    Ring next = new Ring(entries);
    next.resize(2);
    assertThat(next.tail(9)).extracting(LogEntry::message).containsExactly("b", "c");
  }

  @Test
  void aDumpIsCutBetweenCharacters() {
    Ring ring = new Ring(entries);
    ring.add(Entries.info("a" + "🎮".repeat(Ring.MAX_TEXT)));
    assertThat(ring.tail(1).get(0).message()).endsWith("🎮... (8194 more characters)");
  }
}
