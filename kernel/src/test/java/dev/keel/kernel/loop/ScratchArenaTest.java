package dev.keel.kernel.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import com.typesafe.config.ConfigFactory;
import dev.keel.api.UsageException;
import dev.keel.api.host.Scratch;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ScratchArenaTest {
  private final ScratchArena arena = new ScratchArena();

  @BeforeEach
  void limitToOneMebibyte() {
    arena.configure(ConfigFactory.parseString("scratchMiB = 1"));
  }

  @Test
  void loansAreZeroedAlignedAndApart() {
    Random random = new Random(7);
    for (int frame = 0; frame < 40; frame++) {
      arena.beginFrame();
      List<ByteBuffer> loans = new ArrayList<>();
      for (int i = 1; i <= 12; i++) {
        int size = random.nextInt(1 << random.nextInt(17));
        ByteBuffer loan = arena.bytes(size);
        assertThat(loan).isEqualTo(filled(size, 0));
        assertThat(loan.alignmentOffset(0, 16)).isZero();
        assertThat(loan.order()).isEqualTo(ByteOrder.nativeOrder());
        loans.add(loan.put(filled(size, i)).order(ByteOrder.BIG_ENDIAN));
      }
      for (int i = 1; i <= 12; i++) {
        ByteBuffer loan = loans.get(i - 1).flip();
        assertThat(loan).isEqualTo(filled(loan.limit(), i));
      }
    }
  }

  @Test
  void itReportsTheLastFrameAndThePeak() {
    arena.floats(100);
    arena.ints(25);
    arena.beginFrame();
    arena.bytes(30);
    arena.text().append("score");
    arena.beginFrame();

    assertThat(arena.usage()).isEqualTo(new Scratch.Usage(40, 2, 500, 256 << 10, 1 << 20));
    assertThat(arena.text()).isEmpty();
  }

  @Test
  void aWarmFrameAllocatesNothingThoughItsSizesVary() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 3; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int frame = 1; frame < 300; frame++) {
        arena.beginFrame();
        arena.floats(frame).put(1);
        arena.bytes(1000 - frame);
        arena.text().append(frame);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  @Test
  void memoryThatOtherSizesLeftBehindIsGivenUp() {
    for (int size = 1 << 20; size >= 1 << 10; size /= 2) {
      arena.beginFrame();
      for (int taken = 0; taken < 1 << 20; taken += size) {
        arena.bytes(size);
      }
      assertThat(arena.usage().reserved()).isLessThanOrEqualTo(4 << 20);
    }
  }

  @Test
  void misuseIsRefusedWithItsCause() {
    arena.bytes(1 << 20);

    assertThatThrownBy(() -> arena.bytes(1)).hasMessageContaining("raise loop.scratchMiB");
    assertThatThrownBy(() -> arena.ints(Integer.MAX_VALUE)).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> arena.floats(-1)).hasMessageContaining("-1 elements");
    assertThatThrownBy(() -> CompletableFuture.runAsync(arena::text).join())
        .hasMessageContaining("is the frame thread's");
  }

  private static ByteBuffer filled(int size, int value) {
    byte[] bytes = new byte[size];
    Arrays.fill(bytes, (byte) value);
    return ByteBuffer.wrap(bytes);
  }
}
