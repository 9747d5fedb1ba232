package dev.keel.kernel.plugin;

import com.typesafe.config.Config;
import dev.keel.kernel.log.Notices;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Stream;

/** Names a plugin that does not return, with its stack. Only a draft can be made to. */
public final class Watchdog implements AutoCloseable {
  private static final long BEAT_MILLIS = 100;
  private static final int MAX_FRAMES = 40;

  private final Supervisor supervisor;
  private final Notices notices;
  private final Thread thread = new Thread(this::watch, "keel-watchdog");
  private volatile double seconds;

  public Watchdog(Supervisor supervisor, Notices notices) {
    this.supervisor = supervisor;
    this.notices = notices;
    thread.setDaemon(true);
  }

  /** Takes the {@code loop} section. */
  public void configure(Config loop) {
    seconds = loop.getDouble("watchdog");
  }

  public void start() {
    thread.start();
  }

  @Override
  public void close() {
    thread.interrupt();
  }

  /** Beats are counted, not timed, so that a debugger's pause or a sleeping laptop is no stall. */
  private void watch() {
    long seen = -1;
    long told = -1;
    long broken = -1;
    long beats = 0;
    try {
      while (true) {
        Thread.sleep(BEAT_MILLIS);
        long calls = supervisor.calls();
        beats = calls == seen ? beats + 1 : 0;
        seen = calls;
        Tenant running = supervisor.running();
        if (running != null && seconds > 0 && beats * BEAT_MILLIS >= seconds * 1000) {
          if (calls != told) {
            told = calls;
            report(running);
          }
          if (calls != broken && supervisor.breakIfOutdated(calls)) {
            broken = calls;
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void report(Tenant running) {
    StackTraceElement[] stack = supervisor.frameThread().getStackTrace();
    Tenant stuck = Objects.requireNonNull(supervisor.thrower(stack, running, false));
    String activity = stuck == running ? supervisor.activity() : "a call from " + running.name();
    String limit = BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
    notices.stack(
        (stuck.file().getFileName() + ": watchdog: " + stuck.name())
            + (" has been stuck in " + activity + " for " + limit + " s")
            + (LoopBreaker.canBreak(stuck) ? "; if that is a loop, a good save ends it" : ""),
        Stream.of(stack).limit(MAX_FRAMES).toList());
  }
}
