package dev.keel.e2e.console;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One headless engine, in a Turkish locale, driven through standard input. */
class ConsoleIT {
  @TempDir static Path folder;
  private static Keel keel;

  @BeforeAll
  static void start() {
    keel =
        Probed.headless(folder)
            .env("KEEL_JAVA_OPTS", "-Duser.language=tr -Duser.country=TR")
            .start();
  }

  @AfterAll
  static void quit() {
    try (Keel ending = keel) {
      ending.send("e.quit\nc.echo too late");
      assertThat(ending.awaitExit()).isZero();
      assertThat(ending.output()).doesNotContain("too late");
      assertThat(ending.errors()).isEmpty();
    }
  }

  @Test
  void echoPrintsItsArgumentsAsText() {
    assertThat(keel.ask("C.ECHO \"a  b\" C:\\new -5 --x %s {} größe # no", "c.echo \033[2J", ""))
        .containsExactly("a  b C:\\new -5 --x %s {} größe", "\\u001b[2J");
  }

  @Test
  void mistakesGetAHint() {
    assertThat(keel.ask("k.lsit", "quit", "teleport", "c.wait soon", "k.reload consle"))
        .hasSize(6)
        .startsWith(
            "Unknown command \"k.lsit\"; did you mean k.list?",
            "Unknown command \"quit\"; did you mean e.quit?",
            "Unknown command \"teleport\"; e.help lists the commands.",
            "c.wait: FRAMES must be a whole number, not \"soon\"",
            "Usage: c.wait [FRAMES]")
        .last()
        .asString()
        .contains("did you mean console?");
  }

  @Test
  void helpComesFromTheDeclaration() {
    assertThat(keel.ask("e.help P.ADD"))
        .isEqualTo(keel.ask("p.add --help"))
        .containsExactly(
            "Usage: p.add [--twice] [--unit=VALUE] COUNT",
            "Adds up.",
            "  COUNT         How much. (-9 to 9)",
            "  --twice       Double it.",
            "  --unit=VALUE  Of what. Default: m.",
            "Published by test.probe.");
    assertThat(keel.ask("e.help r."))
        .isEqualTo(keel.ask("r.help"))
        .allMatch(line -> line.startsWith("r."))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .contains("r.fps", "r.fullscreen", "r.renderer", "r.textureList", "r.windowSize");
  }

  @Test
  void theManualNamesEveryShippedCommand() throws IOException {
    String manual = Files.readString(Path.of("../docs/console.md"));
    assertThat(keel.ask("e.help"))
        .map(line -> line.substring(0, (line + " ").indexOf(' ')))
        .filteredOn(name -> name.matches("[kercjdgs]\\..*"))
        .hasSizeGreaterThanOrEqualTo(37)
        .allSatisfy(name -> assertThat(manual).contains("`" + name));
  }

  @Test
  void theEngineDescribesItself() {
    assertThat(keel.ask("K.LIST"))
        .anyMatch(row -> row.matches("console +active .*"))
        .anyMatch(row -> row.matches("render-gl +waiting .*Surface.*"));
    assertThat(keel.ask("k.list --files")).allMatch(row -> row.contains(".jar"));
    assertThat(keel.ask("k.services")).anyMatch(row -> row.matches(".*Renderer +render-soft .*"));
    assertThat(keel.ask("k.why render-gl")).anyMatch(line -> line.contains("Surface"));
    assertThat(keel.ask("e.ver")).singleElement().asString().matches("Keel \\d.*, Java \\d.*");
    assertThat(keel.ask("e.path")).anyMatch(row -> row.endsWith(" " + keel.plugins()));
    assertThat(keel.ask("r.renderer", "r.renderer gl"))
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("Renderer: soft"),
            line -> assertThat(line).contains("no renderer called \"gl\" is available, only soft"));
  }

  @Test
  void theFrameLimitsChangeTogetherOrNotAtAll() {
    assertThat(
            keel.ask(
                "r.fps 20", "r.fps 144 0", "r.fps 50 0.5", "e.get loop.focusedLimit", "r.fps AUTO"))
        .containsExactly(
            "Frame limit: 20 focused, 20 unfocused",
            "Frame limit: 144 focused, none unfocused",
            "r.fps: UNFOCUSED must be auto, 0 or a number from 1 to 10000, not \"0.5\"",
            "loop.focusedLimit = 144",
            "Frame limit: auto focused, 30 unfocused");
    assertThat(keel.ask("r.fps"))
        .singleElement()
        .asString()
        .matches("\\d+\\.\\d frames a second. Frame limit: auto focused, 30 unfocused");
  }

  @Test
  void theWindowTakesASizeAndAMode() {
    assertThat(keel.ask("r.windowSize 80x60", "r.windowSize", "r.windowSize 0 5", "r.windowSize 9"))
        .containsExactly(
            "Window size: 80x60",
            "Window size: 80x60 (80x60 pixels)",
            "r.windowSize: a window cannot be 0x5: each side must be from 1 to 16384",
            "r.windowSize: SIZE must be a width and a height, such as 1280 720, not \"9\"");
    assertThat(keel.ask("r.windowSize 64 48", "r.fullscreen", "r.fullscreen"))
        .endsWith("Window mode: borderless", "Window mode: windowed");
  }

  @Test
  void theEngineCountsItsObjectsItsScratchMemoryAndItsTime() {
    assertThat(keel.ask("p.hold 7", "e.objects", "p.hold 2", "e.objects", "e.objects probe.PROBE"))
        .map(row -> row.replaceAll(" +(\\d+) +\\d+$", " $1"))
        .containsSubsequence(
            "draw.Camera2D 7", "draw.Camera2D 2", "dev.keel.e2e.console.probe.Probe 1");
    assertThat(keel.ask("p.scratch", "c.wait", "e.scratch", "c.wait", "e.scratch"))
        .containsExactly(
            "Scratch arena: 1200 bytes used in the last frame (1 loan), peak 1200 bytes,"
                + " 256.0 KiB reserved, limit 64.0 MiB",
            "Scratch arena: 0 bytes used in the last frame (0 loans), peak 1200 bytes,"
                + " 256.0 KiB reserved, limit 64.0 MiB");
    assertThat(keel.ask("e.frameTimes"))
        .anyMatch(row -> row.matches("test.probe +[\\d.]+ +[\\d.]+"));
  }

  @Test
  void aCommandSurvivesTheSwapOfEitherSideAndPinsNeither() {
    assertThat(
            keel.ask(
                "p.add -2 --twice --unit=\"sea miles\"",
                "k.reload console",
                "p.add 1",
                "k.reload probe",
                "p.add 3",
                "k.leaks"))
        .containsSubsequence(
            "total -4 sea miles", "total -3 m", "total 0 m", "No retired class loader is alive.");
  }

  @Test
  void aRefusalIsAMessageAndAnyOtherExceptionSuspendsOnlyItsPlugin() throws IOException {
    assertThat(keel.ask("p.refuse")).containsExactly("so far", "p.refuse: not now");
    assertThat(exec("throw.cfg", "p.throw", "k.list", "k.start probe", "p.frame"))
        .contains("throw.cfg: line 1: p.throw: failed with java.lang.IllegalStateException")
        .anyMatch(line -> line.contains("probe") && line.contains("out of cheese"))
        .anyMatch(row -> row.matches("test.probe +suspended .*"))
        .anyMatch(row -> row.matches("console +active .*"))
        .anyMatch(line -> line.startsWith("frame "));
  }

  @Test
  void aClashOfNamesIsExplainedOnceAndBothCommandsStayInReach() {
    JarBuilder.plugin(
            """
            package mod;
            import dev.keel.api.*;
            import dev.keel.api.console.*;
            public class Alpha implements Plugin {
              public void start(PluginContext context) {
                for (String name : new String[] {"P.Refuse", "c.echo"}) {
                  context.publish(Command.class, Command.named(name).runs(c -> c.print("alpha")));
                }
              }
            }
            """)
        .writeTo(folder.resolve("other mods/alpha.jar"));
    keel.send("k.install \"other mods/alpha.jar\"");
    keel.ask();
    assertThat(keel.ask("p.refuse", "p.refuse", "probe:p.refuse", "alpha:c.echo", "c.echo own"))
        .containsExactly(
            "Several bundles publish P.Refuse: it runs mod.Alpha:P.Refuse, not test.probe:p.refuse.",
            "alpha",
            "alpha",
            "so far",
            "p.refuse: not now",
            "alpha",
            "own");
    assertThat(keel.ask("k.stop alpha", "p.refuse")).endsWith("p.refuse: not now");
    assertThat(keel.ask("k.uninstall alpha", "alpha:c.echo")).last().asString().contains("Unknown");
  }

  @Test
  void theConsoleIsNotStoppedByAccident() {
    assertThat(
            keel.ask(
                "k.stop CONSOLE",
                "k.uninstall keel-console.jar",
                "k.stop keel-console",
                "k.stop dev.keel.console"))
        .hasSize(4)
        .allMatch(line -> line.endsWith("add --force if you mean it"));
  }

  @Test
  void aRowOfChangesArrivesAsOneBeforeTheNextCommand() throws IOException {
    List<String> lines =
        exec(
            "set.cfg",
            "p.changes",
            "e.set window.title My \"Big\" Game",
            "e.set LOOP.TIMESCALE 3",
            "p.scale",
            "p.changes",
            "e.timeScale 1",
            "p.scale");
    assertThat(lines)
        .containsSubsequence(
            "window.title = \"My \\\"Big\\\" Game\"", "loop.timeScale = 3", "scale 3", "scale 1");
    List<Integer> changes = Probed.numbers(lines, "changes");
    assertThat(changes.get(1) - changes.get(0)).isEqualTo(1);
  }

  @Test
  void aWrongSettingChangesNothing() {
    assertThat(keel.ask("e.set loop.stepRate fast", "e.get loop.stepRat", "e.get loop.stepRate"))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("e.set: loop.stepRate must be"),
            line -> assertThat(line).endsWith("did you mean loop.stepRate?"),
            line -> assertThat(line).isEqualTo("loop.stepRate = 60"));
    assertThat(keel.ask("e.get journal --verbose"))
        .containsSubsequence("journal.level = \"debug\"", "  The lowest level that is recorded.");
  }

  @Test
  void aFileLosesAndRepeatsNothingWhenItReloadsTheConsole() throws IOException {
    Files.writeString(folder.resolve("inner.cfg"), "c.echo 2\nk.reload console\nc.echo 3");
    assertThat(exec("outer.cfg", "c.echo 1", "c.exec inner.cfg", "k.reload console", "c.echo 4"))
        .map(line -> line.startsWith("Swapped console") ? "swap" : line)
        .containsExactly("1", "2", "swap", "3", "swap", "4");
  }

  @Test
  void aFileFromWindowsRunsAndItsErrorsNameTheLine() throws IOException {
    String text = (char) 0xfeff + "# größe\r\n\r\nc.echo \"open\r\nc.exec gone.cfg\r\nc.echo größe";
    Files.writeString(folder.resolve("wïn dows.cfg"), text, UTF_16LE);
    assertThat(keel.ask("c.exec 'wïn dows.cfg'", "c.exec plugins"))
        .hasSize(5)
        .anyMatch(line -> line.startsWith("wïn dows.cfg: line 3: c.echo: the quote in column 8"))
        .endsWith(
            "wïn dows.cfg: line 4: c.exec: gone.cfg: no such file or folder",
            "größe",
            "c.exec: plugins: not a regular file");
  }

  @Test
  void aFileThatRunsItselfEndsWithOneError() throws IOException {
    List<String> lines = exec("loop.cfg", "c.echo in", "c.exec loop.cfg", "c.exec loop.cfg");
    assertThat(lines.subList(0, 16)).containsOnly("in");
    assertThat(lines).hasSize(17).last().asString().startsWith("loop.cfg: line 2: c.exec: ");
  }

  @Test
  void framesGoOnDuringAFloodOfCommands() throws IOException {
    List<String> lines = exec("flood.cfg", "p.frame", "c.wait 0\n".repeat(25_000), "p.frame");
    List<Integer> frames = Probed.numbers(lines, "frame");
    assertThat(frames.get(1) - frames.get(0)).isEqualTo(2);
  }

  @Test
  void anIdleConsoleAllocatesNothing() throws IOException {
    assertThat(exec("idle.cfg", "c.wait 10", "p.allocated")).containsExactly("allocated 0");
  }

  /** Lines from a file reach the queue together, which typed ones need not. */
  private static List<String> exec(String name, String... lines) throws IOException {
    Files.write(folder.resolve(name), List.of(lines));
    return keel.ask("c.exec " + name);
  }
}
