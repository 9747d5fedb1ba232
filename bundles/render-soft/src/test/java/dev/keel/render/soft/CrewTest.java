package dev.keel.render.soft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class CrewTest {
  @Test
  void everyJobIsDoneOnceInEveryRound() {
    AtomicIntegerArray done = new AtomicIntegerArray(23);
    IntConsumer worker = done::incrementAndGet;
    try (Crew crew = new Crew(List.of(worker, worker, worker))) {
      for (int round = 1; round <= 500; round++) {
        crew.perform(done.length());
        assertThat(IntStream.range(0, done.length()).map(done::get)).containsOnly(round);
      }
    }
  }

  @Test
  void whatAnotherThreadThrowsReachesTheCallerAndTheCrewGoesOn() {
    Phaser both = new Phaser(2);
    AtomicBoolean failing = new AtomicBoolean(true);
    IntConsumer other =
        job -> {
          both.arriveAndAwaitAdvance();
          if (failing.getAndSet(false)) {
            throw new IllegalStateException("from the other thread");
          }
        };
    try (Crew crew = new Crew(List.of(job -> both.arriveAndAwaitAdvance(), other))) {
      assertThatThrownBy(() -> crew.perform(2)).hasMessage("from the other thread");
      crew.perform(2);
      assertThat(both.getPhase()).isEqualTo(2);
    }
  }

  @Test
  void anInterruptedCallerStillFinishesAndEndsTheThreads() {
    Phaser both = new Phaser(2);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    IntConsumer worker =
        job -> {
          threads.add(Thread.currentThread());
          both.arriveAndAwaitAdvance();
        };
    Thread.currentThread().interrupt();
    try (Crew crew = new Crew(List.of(worker, worker))) {
      crew.perform(2);
    }

    assertThat(Thread.interrupted()).isTrue();
    assertThat(threads)
        .hasSize(2)
        .filteredOn(Thread::isAlive)
        .containsExactly(Thread.currentThread());
  }
}
