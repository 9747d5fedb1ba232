package dev.keel.e2e.states;

import dev.keel.fixtures.JarBuilder;
import dev.keel.testkit.PluginJar;
import dev.keel.testkit.TestEngine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Builds the games that these tests run. */
final class Games {
  private Games() {}

  /**
   * The plugin {@code demo.Game}, which begins in its class {@code First}. Its code can use {@code
   * say(anything)}, and {@code gate(name)}, which waits until the data folder has that file. The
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
          static java.nio.file.Path data;
          static java.io.File file(String name) { return data.resolve(name).toFile(); }
          static void gate(String name) throws InterruptedException {
            while (!file(name).exists()) Thread.sleep(2);
          }
          %s
          public void start(PluginContext c) {
            data = c.require(dev.keel.api.host.Engine.class).dataFolder();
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

  /** The game as {@code game.jar}, in a folder of its own. */
  static PluginJar jar(Path folder, JarBuilder game) {
    try {
      return PluginJar.of(game.writeTo(Files.createTempDirectory(folder, "").resolve("game.jar")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static TestEngine smallEngine() {
    return new TestEngine().set("window.width", 320).set("window.height", 180);
  }

  /** Makes a file in the data folder, which opens the gate of that name. */
  static void touch(TestEngine engine, String name) {
    try {
      Files.createFile(engine.dataFolder().resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What {@code g.states} shows for the game. */
  static String stack(TestEngine engine) {
    return engine.run("g.states").stream()
        .filter(line -> line.startsWith("demo.Game: "))
        .map(line -> line.substring("demo.Game: ".length()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("the game has no states: " + engine.output()));
  }

  static void awaitStack(TestEngine engine, String regex) {
    engine.stepUntil(() -> stack(engine).matches(regex));
  }

  /** All that the game has said so far. */
  static List<String> said(TestEngine engine) {
    return said(engine.output());
  }

  static List<String> said(List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith("> "))
        .map(line -> line.substring(2))
        .toList();
  }
}
