package dev.keel.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.fixtures.JarBuilder;
import org.junit.jupiter.api.Test;

class JournalLinkTest extends EngineTest {
  private static JarBuilder journal(String name, String start, String more) {
    return plugin(
        name,
        "@Keep List<String> seen = new ArrayList<>();",
        start
            + """
        c.onQuit(() -> say(c.name() + seen));
        c.publish(LogSink.class, new LogSink() {
          public LogLevel threshold() { return LogLevel.DEBUG; }
          public void accept(LogEntry e) { if (e.logger().equals("test")) { MORE seen.add(e.origin() + " " + e.message()); } }
        });"""
                .replace("MORE", more));
  }

  private static final String LOG = "org.slf4j.LoggerFactory.getLogger(\"test\")";

  @Test
  void nothingLoggedBeforeAJournalStartsOrWhileItIsSwappedIsLost() {
    keel.drop(
        "game.jar",
        plugin("demo.Game", "", LOG + ".debug(\"early {}\", 1); " + LOG + ".trace(\"chatter\");"));
    keel.start();
    keel.drop("journal.jar", journal("j.Main", "", ""));
    keel.await("^Added j.Main");
    keel.drop("second.jar", journal("j.Second", "", ""));
    keel.await("^Added j.Second");
    keel.drop("journal.jar", journal("j.Main", LOG + ".info(\"in the gap\");", ""));
    keel.await("^Swapped");
    keel.close();

    assertThat(keel.said())
        .containsExactlyInAnyOrder(
            "j.Second[j.Main in the gap]", "j.Main[demo.Game early 1, j.Main in the gap]");
  }

  @Test
  void aJournalThatThrowsIsSuspendedAndItsSuccessorGetsTheEntry() {
    keel.drop(
        "journal.jar",
        journal("j.Main", "", "if (true) throw new IllegalStateException(\"disk\");"));
    keel.drop(
        "game.jar",
        counter(
            "v1", "", "c.onUpdate(d -> { if (frames == 6) " + LOG + ".info(\"precious\"); });"));
    keel.start();
    keel.await("journal.jar: j.Main is suspended.*disk");
    keel.drop("journal.jar", journal("j.Main", "", ""));
    keel.await("^Swapped");
    keel.close();

    assertThat(keel.said()).contains("j.Main[demo.Game precious]");
    assertCountsUnbroken();
  }
}
