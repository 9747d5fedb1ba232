package dev.keel.e2e.dev;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * A small project. Its command {@code probe} prints a kept count of its uses, and an expression.
 */
final class Sandbox {
  static final String GAME = "src/main/java/demo/Game.java";
  static final String PLUGINS = "src/main/resources/" + JarBuilder.PLUGIN_LIST;
  static final String SETTINGS = "src/main/resources/application.conf";

  final Path folder;

  Sandbox(Path parent) throws IOException {
    folder = parent.resolve("café game");
    write(PLUGINS, "demo.Game\n");
    write(SETTINGS, "game.name = Sandbox\n");
    write(GAME, game("1", ""));
  }

  /**
   * @param start is on line 11, and can use the context {@code c}
   */
  static String game(String expression, String start) {
    return """
        package demo;
        import dev.keel.api.*;
        import dev.keel.api.console.Command;
        public final class Game implements Plugin {
          static final class Tally { int uses; }
          @Keep Tally tally = new Tally();
          Object probe(PluginContext c) throws Exception {
            return %s;
          }
          public void start(PluginContext c) {
            %s
            c.publish(Command.class, Command.named("probe").help("Probes.").runs(call -> {
              try {
                call.print("probe " + ++tally.uses + " " + probe(c));
              } catch (Exception e) {
                call.print("probe failed: " + e);
              }
            }));
          }
        }
        """
        .formatted(expression, start);
  }

  Keel.Builder dev(String... options) {
    return Keel.command(folder.getParent(), "dev").with(options).with("café game");
  }

  /** Saves by rename, as careful editors do. */
  void write(String path, String text) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    Path part = Files.writeString(file.resolveSibling(file.getFileName() + ".tmp"), text);
    Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
  }

  static String probe(Keel keel) {
    List<String> answers =
        keel.ask("probe").stream().filter(line -> line.startsWith("probe ")).toList();
    assertThat(answers).as(keel::toString).hasSize(1);
    return answers.get(0).substring("probe ".length());
  }

  static void until(Keel keel, String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as(() -> what + "; " + keel).isPositive();
      LockSupport.parkNanos(20_000_000);
    }
  }
}
