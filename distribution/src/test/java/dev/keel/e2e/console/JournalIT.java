package dev.keel.e2e.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.e2e.console.probe.Probe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalIT {
  private static final String UNCLEAN = "An earlier run did not shut down. Crash report: ";

  @TempDir Path folder;

  @Test
  void recordsARunFromStartToEndWithoutAWordOnTheTerminal() throws IOException {
    String forged = "2026-01-01T00:00:00.000Z ERROR kernel [main] x: forged";
    Keel keel = Probed.headless(folder).exec("p.log größe \033[2J|" + forged, "e.quit").finish();
    assertThat(keel.output()).isEmpty();
    assertThat(keel.errors()).isEmpty();
    assertThat(files()).singleElement().asString().endsWith(keel.pid() + ".1.log");
    assertThat(journal())
        .containsSubsequence(
            "DEBUG kernel [main]",
            "INFO  test.probe [main] " + Probe.class.getName() + ": probe starts\n",
            "größe \\u001b[2J\n    | " + forged + "\n",
            "probe stops\n");
  }

  @Test
  void losesNothingThatAnotherThreadLogsWhileItIsSwappedStoppedAndRotated() throws IOException {
    int logged;
    try (Keel keel =
        Probed.headless(folder)
            .with("-D", "journal.fileKiB=64", "-D", "journal.files=1000")
            .with("-D", "journal.ring=100000")
            .start()) {
      keel.ask("p.log first words", "p.chatter", "k.reload journal", "k.reload journal");
      keel.ask("k.stop journal", "c.wait 5", "k.start journal", "k.reload journal");
      logged = Probed.numbers(keel.ask("p.hush"), "logged").get(0);
      assertThat(keel.ask("j.tail 1 --level=warn --bundle=PROBE"))
          .singleElement()
          .asString()
          .endsWith("first words");
      assertThat(keel.ask("k.leaks")).containsExactly("No retired class loader is alive.");
      keel.ask("p.log " + "x".repeat(70_000));
      assertThat(keel.quit()).isZero();
    }
    assertThat(files()).hasSizeGreaterThan(1).allMatch(file -> file.toString().endsWith(".log"));
    assertThat(logged).isPositive();
    assertThat(Pattern.compile(": chatter (\\d+)\n").matcher(journal()).results())
        .map(match -> Integer.valueOf(match.group(1)))
        .isEqualTo(IntStream.range(0, logged).boxed().toList());
  }

  @Test
  void levelsAndTheRingChangeWhileTheGameRuns() throws IOException {
    try (Keel keel = Probed.headless(folder).start()) {
      keel.ask("e.set journal.level error", "p.log one");
      keel.ask("e.set journal.bundles.test.probe trace", "p.log two");
      assertThat(keel.ask("e.set journal.bundles.test.probe loud", "p.log three"))
          .anyMatch(line -> line.contains("journal.bundles.test.probe must be trace, debug"));
      assertThat(keel.ask("e.set journal.ring 3", "p.newest")).endsWith("entries 3");
      assertThat(keel.ask("j.file")).containsExactly(files().get(0).toString());
    }
    assertThat(journal().lines().filter(line -> line.matches(".*(one|two|three)")))
        .satisfiesExactly(
            line -> assertThat(line).contains("TRACE test.probe").endsWith("two"),
            line -> assertThat(line).contains("WARN  test.probe").endsWith("two"));
  }

  @Test
  void aCrashLeavesAReportWithTheTail() throws IOException {
    Keel keel = Probed.headless(folder).exec("p.log last words", "p.crash").finish();
    assertThat(keel.awaitExit()).isEqualTo(1);
    assertThat(report(keel, "Crash report: "))
        .containsSubsequence(
            "Crash of ", "the hull is breached", "Probe.java:", "end of the journal", "last words");
    assertThat(briefRun().output()).isEmpty();
  }

  @Test
  void aLiveEngineIsLeftAloneAndAKilledOneIsReportedOnce() throws IOException {
    try (Keel first = Probed.headless(folder).env("TMPDIR", folder.toString()).start()) {
      first.ask("k.reload journal");
      assertThat(briefRun().output()).isEmpty();
      first.ask("p.log last words");
      first.signal("KILL");
      first.awaitExit();
    }
    assertThat(report(briefRun(), UNCLEAN)).contains("It was killed", "last words");
    assertThat(briefRun().output()).isEmpty();
  }

  @Test
  void aNativeCrashIsReportedAtTheNextStartWithTheEntryJustBeforeIt() throws IOException {
    Keel.Builder run =
        Probed.headless(folder)
            .env("TMPDIR", folder.toString())
            .env("KEEL_JAVA_OPTS", "-XX:-CreateCoredumpOnCrash");
    try (Keel doomed = run.start()) {
      doomed.send("p.segfault");
      assertThat(doomed.awaitExit()).isNotZero();
      Keel next = run.exec("e.quit").finish();
      assertThat(report(next, UNCLEAN))
          .containsPattern("It crashed in native code; see .*" + doomed.pid())
          .endsWith("> p.segfault\n");
    }
  }

  @Test
  void anUnwritableFolderCostsOneLine() throws IOException {
    Files.createDirectories(folder.resolve("data"));
    Files.createFile(folder.resolve("data/journal"));
    Keel keel =
        Probed.headless(folder)
            .exec("p.log in memory", "k.reload journal", "j.tail 1 --bundle=probe", "j.file")
            .exec("e.quit")
            .finish();
    assertThat(keel.awaitExit()).isZero();
    assertThat(keel.errors()).isEmpty();
    assertThat(keel.output())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("The journal cannot be written to " + keel.data()),
            line -> assertThat(line).startsWith("Swapped journal"),
            line -> assertThat(line).endsWith("in memory"),
            line -> assertThat(line).isEqualTo("No file is written."));
  }

  private Keel briefRun() {
    return Keel.run(folder).with("--headless", "--frames", "1").finish();
  }

  private static String report(Keel keel, String announcement) throws IOException {
    assertThat(keel.output()).singleElement().asString().startsWith(announcement);
    return Files.readString(Path.of(keel.output().get(0).substring(announcement.length())));
  }

  /** With one run in the folder, its logs come oldest first. */
  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("data/journal"))) {
      return files
          .sorted(
              Comparator.comparing((Path file) -> file.toString().length())
                  .thenComparing(Comparator.naturalOrder()))
          .toList();
    }
  }

  private String journal() throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path file : files()) {
      text.append(Files.readString(file));
    }
    return text.toString();
  }
}
