package dev.keel.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an engine, and a short way to write plugins for it. */
abstract class EngineTest {
  @TempDir Path folder;
  TestEngine keel;

  @BeforeEach
  void createEngine() throws IOException {
    keel = new TestEngine(folder);
  }

  @AfterEach
  void closeEngine() {
    keel.close();
  }

  /** A plugin's source. Its code can use the context {@code c} and {@code say(anything)}. */
  static String source(String className, String members, String start) {
    int dot = className.lastIndexOf('.');
    return """
        %s
        import dev.keel.api.*;
        import dev.keel.api.host.*;
        import java.util.*;
        import java.util.function.*;
        public final class %s implements Plugin {
          PluginContext c;
          void say(Object what) { c.notice("> " + what); }
          %s
          public void start(PluginContext context) throws Exception { c = context; %s }
        }
        """
        .formatted(
            dot < 0 ? "" : "package " + className.substring(0, dot) + ";",
            className.substring(dot + 1),
            members,
            start);
  }

  static JarBuilder plugin(String className, String members, String start) {
    return JarBuilder.plugin(source(className, members, start));
  }

  /** A game that says its label and its kept count of frames, every frame. */
  static JarBuilder counter(String label) {
    return counter(label, "", "");
  }

  static JarBuilder counter(String label, String members, String start) {
    return plugin(
        "demo.Game",
        "@Keep int frames; " + members,
        "c.onUpdate(d -> say(\"" + label + " \" + ++frames)); " + start);
  }

  /** Checks that the counter has counted every frame once, whichever version did. */
  void assertCountsUnbroken() {
    List<Integer> counts =
        keel.said().stream()
            .filter(line -> line.matches("v\\d+ \\d+"))
            .map(line -> Integer.valueOf(line.substring(line.indexOf(' ') + 1)))
            .toList();
    assertThat(counts)
        .isNotEmpty()
        .isEqualTo(IntStream.rangeClosed(1, counts.size()).boxed().toList());
  }

  void assertRuns(String label) {
    assertThat(keel.nextFrame()).anyMatch(line -> line.startsWith(label + " "));
  }
}
