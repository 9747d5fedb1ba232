package dev.keel.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.fixtures.JarBuilder;
import org.junit.jupiter.api.Test;

class HostServicesTest extends EngineTest {
  @Test
  void theConsoleWorksFromAnyThreadWithNoConsoleBundle() {
    String start =
        """
        Console console = c.require(Console.class);
        Scrollback back = c.require(Scrollback.class);
        console.print("gone");
        console.clear();
        Thread other = new Thread(() -> {
          console.print("<b>one</b>\\r\\n\\033[2J", 0x112233ff);
          console.note("two");
          console.warn("three");
          console.error(null);
        });
        other.start();
        other.join();
        for (long n = back.first(), end = back.end(); n < end; n++) {
          Scrollback.Line line = back.line(n);
          say(line.level() + " " + line.origin() + " " + Integer.toHexString(line.color())
              + " " + line.continued() + " " + line.text());
        }""";
    keel.drop("game.jar", plugin("demo.Game", "", start));
    keel.start();

    assertThat(keel.lines())
        .startsWith("gone", "<b>one</b>", "\\u001b[2J", "two", "warning: three", "error: null");
    assertThat(keel.said())
        .containsExactly(
            "PRINT demo.Game 112233ff false <b>one</b>",
            "PRINT demo.Game 112233ff true \\u001b[2J",
            "NOTE demo.Game 0 false two",
            "WARN demo.Game 0 false three",
            "ERROR demo.Game 0 false null");
  }

  @Test
  void aListenerHearsEachEventOnceItsOwnSwapIncluded() {
    String listen = "c.publish(BundleListener.class, e -> say(e.kind() + \" \" + e.bundle()));";
    keel.drop("ear.jar", plugin("a.Ear", "", listen));
    keel.start();

    keel.reload("a.Ear");
    String throwsLater = "c.onUpdate(d -> { if (++frames == 8) throw new Error(); });";
    keel.drop("game.jar", plugin("demo.Game", "@Keep int frames;", throwsLater));
    keel.await("^> SUSPENDED");
    keel.outcome(keel.bundles.start("demo.Game"));
    keel.drop("game.jar", plugin("demo.Game", "", "if (true) throw new Error();"));
    keel.await("^> ROLLED_BACK");
    keel.drop("bad.jar", JarBuilder.library().file(JarBuilder.PLUGIN_LIST, "no.Such\n"));
    keel.await("^> REFUSED");
    keel.outcome(keel.bundles.stop("demo.Game"));
    keel.outcome(keel.bundles.uninstall("demo.Game"));

    assertThat(keel.said())
        .containsExactly(
            "SWAPPED a.Ear",
            "ADDED demo.Game",
            "SUSPENDED demo.Game",
            "STARTED demo.Game",
            "ROLLED_BACK demo.Game",
            "REFUSED bad.jar",
            "STOPPED demo.Game",
            "REMOVED demo.Game");
  }

  @Test
  void aBundleIsChargedForItsOwnCallbacksAcrossItsSwap() {
    // It compares two readings of one clock, so it holds on a machine of any speed.
    String busy =
        """
        FrameTimes times = c.require(FrameTimes.class);
        c.onUpdate(d -> {
          if (times.count() > 0) {
            int own = times.bundles().indexOf("demo.Busy");
            float sum = 0;
            for (int b = 0; b < times.bundles().size(); b++) sum += times.millis(b, 0);
            say(times.bundles() + " " + (times.millis(own, 0) >= spun / 1e6f)
                + " " + times.millis(0, 0) + " " + (sum <= 1.001f * times.intervalMillis(0)));
          }
          long began = System.nanoTime();
          do spun = System.nanoTime() - began; while (spun < 500_000);
        });""";
    keel.drop("busy.jar", plugin("demo.Busy", "@Keep long spun;", busy));
    keel.drop("idle.jar", plugin("a.Idle", "", ""));
    keel.start();
    keel.reload("demo.Busy");

    assertThat(keel.said())
        .hasSizeGreaterThan(5)
        .containsOnly("[a.Idle, demo.Busy, kernel] true 0.0 true");
  }

  @Test
  void aProviderThatReturnsItselfGivesTheStableReference() {
    String members = "public interface Chain { Chain self(); Chain other(); }";
    String start =
        """
        class Link implements Chain {
          public Chain self() { return this; }
          public Chain other() { return new Link(); }
        }
        c.publish(Chain.class, new Link());
        Chain chain = c.optional(Chain.class).get();
        c.onUpdate(d -> say((chain.self() == chain) + " " + (chain.other() instanceof Link)));""";
    keel.drop("game.jar", plugin("demo.Game", members, start));
    keel.start();

    assertThat(keel.nextFrame()).containsExactly("true true");
  }
}
