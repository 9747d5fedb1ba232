package dev.keel.api.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class UploadThreadTest {
  private final List<String> events = new CopyOnWriteArrayList<>();
  private final UploadThread thread =
      new UploadThread(
          "uploader",
          work -> {
            events.add("enter " + Thread.currentThread().getName());
            work.run();
            events.add("leave");
          });

  @AfterEach
  void close() {
    thread.close();
  }

  @Test
  void loansAreDoneInOrderAndOneThatThrowsStopsNoOther() throws InterruptedException {
    UploadThread.Loan failing =
        lend(
            deadline -> {
              throw new IllegalStateException();
            });
    lend(deadline -> events.add("first"));
    UploadThread.Loan last = lend(deadline -> events.add("second"));
    thread.wake();
    await(last::isOver);
    thread.close();

    assertThat(failing.isOver()).isTrue();
    assertThat(events).containsExactly("enter uploader", "first", "second", "leave");
  }

  @Test
  void aRecallWaitsForTheWorkToLetGoAndCancelsWhatHasNotBegun() throws InterruptedException {
    UploadThread.Loan running =
        lend(
            deadline -> {
              events.add("began");
              while (!deadline.hasPassed()) {
                Thread.onSpinWait();
              }
              events.add("let go");
            });
    UploadThread.Loan queued = lend(deadline -> events.add("never"));
    thread.wake();
    await(() -> events.contains("began"));

    queued.recall();
    running.recall();
    assertThat(events).contains("let go");
    await(queued::isOver);
    assertThat(events).doesNotContain("never");
  }

  @Test
  void theThreadEndsWhenIdleAndComesBackForMore() throws InterruptedException {
    lend(deadline -> {});
    thread.wake();
    await(() -> events.contains("leave"));

    UploadThread.Loan later = lend(deadline -> events.add("later"));
    await(
        () -> {
          thread.wake();
          return later.isOver();
        });
    assertThat(events).startsWith("enter uploader", "leave", "enter uploader", "later");
  }

  private UploadThread.Loan lend(Consumer<Deadline> work) {
    UploadThread.Loan loan =
        new UploadThread.Loan() {
          @Override
          protected void work(Deadline deadline) {
            work.accept(deadline);
          }
        };
    thread.lend(loan);
    return loan;
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(1);
    }
  }
}
