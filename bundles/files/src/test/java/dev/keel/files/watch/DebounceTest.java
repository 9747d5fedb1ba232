package dev.keel.files.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DebounceTest {
  private static final Path PICTURE = Path.of("a.png");
  private static final Path LOG = Path.of("log");

  private final Debounce debounce = new Debounce();

  @Test
  void reportsOnceAfterTheLastWriteOfASave() {
    debounce.touch(PICTURE, 0);
    debounce.touch(PICTURE, 20);
    assertThat(debounce.settle(49)).isFalse();
    assertThat(debounce.settle(50)).isTrue();
    assertThat(debounce.settle(500)).isFalse();
  }

  @Test
  void aFileThatNeverRestsHoldsUpNeitherTheOthersNorItself() {
    debounce.touch(PICTURE, 0);
    List<Long> reports = new ArrayList<>();
    for (long now = 0; now < 1500; now += 10) {
      debounce.touch(LOG, now);
      if (debounce.settle(now)) {
        reports.add(now);
      }
    }
    assertThat(reports).containsExactly(80L, 1000L);
  }
}
