package dev.keel.assets.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.keel.api.image.Image;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;

/** How a file must be refused: with its cause, and without taking memory for what it claims. */
final class Refusal {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Refusal() {}

  static Image decode(byte[] file) throws IOException {
    return Dds.matches(file) ? Dds.decode(file) : Ktx2.decode(file);
  }

  static void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> decode(file))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(cause);
    long before = THREADS.getCurrentThreadAllocatedBytes();
    assertThatThrownBy(() -> decode(file));
    assertThat(THREADS.getCurrentThreadAllocatedBytes() - before).isLessThan(1 << 20);
  }

  static void assertEveryCutIsRefused(byte[] file) {
    for (int length = 0; length < file.length; length++) {
      byte[] cut = Arrays.copyOf(file, length);
      assertThatThrownBy(() -> decode(cut), "%d bytes", length)
          .isInstanceOf(IOException.class)
          .hasMessageContaining(length < 5 && !Dds.matches(cut) ? "is not a" : "cut short");
    }
  }
}
