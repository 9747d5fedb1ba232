package dev.keel.e2e.states;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Builds the games that these tests run. */
final class Games {
  private Games() {}

  /**
   * The plugin {@code demo.Game}, which begins in its class {@code First}. Its code can use {@code
   * say(anything)}, and {@code gate(name)}, which waits until the working folder has that file. The
   * command {@code do WORD} runs the statement {@code commands} with {@code word} and {@code c}.
   */
  static JarBuilder of(String members, String commands) {
    return of(members, "", commands);
  }

  /** With more statements for its {@code start}. */
  static JarBuilder of(String members, String start, String commands) {
    return JarBuilder.plugin(
        """
        package demo;
        import dev.keel.api.*;
        import dev.keel.api.assets.*;
        import dev.keel.api.console.*;
        import dev.keel.api.draw.*;
        import dev.keel.api.input.*;
        import dev.keel.api.states.*;
        import dev.keel.api.store.*;
        import java.util.*;
        public final class Game implements Plugin {
          @Keep final StateStack states = new StateStack(new First());
          static void say(Object what) { System.out.println("> " + what); }
          static void gate(String name) throws InterruptedException {
            while (!new java.io.File(name).exists()) Thread.sleep(2);
          }
          %s
          public void start(PluginContext c) {
            %s
            Parameter<String> parameter = Parameter.text("WORD", "What to do.");
            c.publish(Command.class, Command.named("do").help("Acts.").takes(parameter).runs(call -> {
              String word = call.get(parameter);
              %s
            }));
            states.start(c);
          }
        }
        """
            .formatted(members, start, commands));
  }

  static Keel.Builder headless(Path folder, JarBuilder game) {
    game.writeTo(folder.resolve("plugins/game.jar"));
    return Keel.run(folder).with("--headless", "-Dwindow.width=320", "-Dwindow.height=180");
  }

  static void replace(Keel keel, JarBuilder game) {
    game.writeTo(keel.plugins().resolve("game.jar"));
  }

  /** What {@code g.states} shows for the game. */
  static String stack(Keel keel) {
    keel.send("g.states");
    return keel.await("^demo.Game: (.*)").group(1);
  }

  static void awaitStack(Keel keel, String regex) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!stack(keel).matches(regex)) {
      assertThat(deadline - System.nanoTime()).as("waiting for %s; %s", regex, keel).isPositive();
    }
  }

  /** All that the game has said so far. */
  static List<String> said(Keel keel) {
    keel.ask();
    return said(keel.output());
  }

  static List<String> said(List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith("> "))
        .map(line -> line.substring(2))
        .toList();
  }
}
