package dev.keel.e2e.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.files.VirtualFiles;
import dev.keel.api.host.Engine;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.Key;
import dev.keel.api.input.Modifier;
import dev.keel.api.input.MouseButton;
import dev.keel.api.window.CursorMode;
import dev.keel.api.window.Window;
import dev.keel.e2e.testkit.game.Game;
import dev.keel.e2e.testkit.game.Scores;
import dev.keel.fixtures.JarBuilder;
import dev.keel.testkit.PluginJar;
import dev.keel.testkit.TestEngine;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

class TestEngineIT {
  @RegisterExtension final TestEngine engine = new TestEngine(PluginJar.of(Game.class));
  @TempDir Path folder;

  /** A plugin can be nested in its test. */
  static final class Nested implements Plugin {
    @Override
    public void start(PluginContext context) {
      context.notice(new Sibling("this is ").text + getClass().getSimpleName());
    }
  }

  private record Sibling(String text) {}

  @Test
  void framesRunWhenTheTestSaysAndStateIsCopied() {
    assertThat(game().frames).isZero();
    engine.step(7);
    Game copy = game();
    assertThat(copy.frames).isEqualTo(7);
    assertThat(copy.unkept).isZero();
    copy.ship.x = 99;
    assertThat(engine.stepUntil(() -> game().frames == 12)).isEqualTo(5);
    assertThat(game().ship.x).isZero();
    assertThatThrownBy(() -> engine.stepUntil(() -> false, 3))
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith("the condition did not hold within 3 frames");
    assertThat(game().frames).isEqualTo(15);
    assertThatThrownBy(() -> engine.kept(Nested.class)).hasMessageContaining("no plugin");
    assertThatThrownBy(() -> CompletableFuture.runAsync(engine::step).join())
        .hasMessageContaining("belongs to the thread");
    assertThatThrownBy(() -> closing(new TestEngine(), TestEngine::step))
        .hasMessageContaining("another TestEngine is running");

    engine.run("e.quit");
    assertThat(engine.hasQuit()).isTrue();
    assertThatThrownBy(engine::step).hasMessageContaining("the engine has ended");
  }

  @Test
  void keysReachListenersAndPollingAndOutlastSwaps() {
    engine.keyboard().press(Key.LEFT_SHIFT);
    engine.keyboard().tap(Key.SPACE);
    engine.keyboard().release(Key.LEFT_SHIFT);
    engine.keyboard().type("é😀");
    assertThat(game().jumps).isEqualTo(1);
    assertThat(game().heard)
        .containsExactly(
            new InputEvent.KeyDown(Key.LEFT_SHIFT, Set.of(Modifier.SHIFT), false),
            new InputEvent.KeyDown(Key.SPACE, Set.of(Modifier.SHIFT), false),
            new InputEvent.KeyUp(Key.SPACE),
            new InputEvent.KeyUp(Key.LEFT_SHIFT),
            new InputEvent.Text('é'),
            new InputEvent.Text(0x1f600));
    assertThatThrownBy(() -> engine.keyboard().type("a\n")).hasMessageContaining("Key.ENTER");

    engine.keyboard().tap(Key.F1);
    assertThat(game().ship.x).as("a consumed key is not held").isZero();

    int before = game().frames;
    engine.keyboard().press(Key.RIGHT);
    engine.reload("input-glfw");
    engine.reload(Game.class);
    assertThat(game().starts).isEqualTo(2);
    assertThat(game().ship.x).isPositive().isEqualTo(game().frames - before);
    engine.keyboard().press(Key.RIGHT);
    engine.step();
    assertThat(game().heard).endsWith(new InputEvent.KeyDown(Key.RIGHT, Set.of(), true));
  }

  @Test
  void theMouseMovesClicksAndScrolls() {
    engine.mouse().click(30, 20);
    engine.mouse().scroll(0, 2);
    engine.step();
    assertThat(game().heard)
        .containsExactly(
            new InputEvent.Move(30, 20, 30, 20),
            new InputEvent.ButtonDown(MouseButton.LEFT, Set.of(), 30, 20),
            new InputEvent.ButtonUp(MouseButton.LEFT, 30, 20),
            new InputEvent.Wheel(0, 2));
    engine.service(Window.class).setCursorMode(CursorMode.RELATIVE);
    engine.mouse().moveBy(5, 0);
    engine.step();
    assertThat(game().turned).isEqualTo(2035);
    assertThat(game().mouseX).isEqualTo(30);
  }

  @Test
  void commandsSettingsServicesAndSavesWork() {
    engine.set("window.width", 64);
    Scores scores = engine.service(Scores.class);
    assertThat(scores.add(5)).isEqualTo(5);
    assertThat(engine.run("c.echo ça va", "c.wait 10", "c.echo b")).containsExactly("ça va", "b");
    assertThat(game().frames).isEqualTo(11);
    assertThat(engine.run("k.reload game")).singleElement().asString().startsWith("Swapped");
    assertThat(scores.add(2)).isEqualTo(7);
    assertThatThrownBy(scores::ship).hasMessageContaining("only types of the JDK and the API");
    assertThatThrownBy(() -> engine.service(Runnable.class))
        .hasMessageStartingWith("no bundle provides java.lang.Runnable");
    assertThat(engine.run("k.leaks")).containsExactly("No retired class loader is alive.");

    engine.set("window.height", 48).step(2);
    assertThat(engine.screenshot()).hasToString("a 64x48 RGBA image");

    engine.run("s.save quick");
    engine.restart();
    assertThat(game().score).isZero();
    engine.run("s.load quick");
    assertThat(scores.add(0)).isEqualTo(7);
    assertThat(engine.screenshot()).hasToString("a 64x48 RGBA image");
  }

  @Test
  void anotherVersionIsSwappedInAndABrokenOneFailsTheTest() throws IOException {
    engine.install(version("context.notice(\"one \" + ++count);")).step();
    engine.install(version("context.notice(\"two \" + ++count);"));
    assertThat(engine.output()).containsSubsequence("one 1", "two 2");

    assertThatThrownBy(() -> engine.install(version("count = 9; Integer.parseInt(\"x\");")))
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith("v.jar: rolled back: start threw java.lang.NumberFormatException")
        .hasMessageContaining("demo.Versioned.start(Versioned.java:5)");
    assertThat(engine.output()).contains("two 3");

    Path torn = Files.writeString(folder.resolve("torn.jar"), "not a jar");
    assertThat(engine.expectFailure(() -> engine.install(PluginJar.of(torn))))
        .startsWith("torn.jar: refused");
    assertThatThrownBy(() -> engine.install(PluginJar.of(folder.resolve("none.jar"))))
        .hasMessageStartingWith(folder.resolve("none.jar") + ": ");

    engine.install(PluginJar.of(Nested.class).with("assets/a.txt", "grüß"));
    assertThat(engine.output()).contains("this is Nested");
    assertThat(engine.service(VirtualFiles.class).readText("a.txt")).isEqualTo("grüß");
  }

  @Test
  void everyKindOfFailureIsReportedOnce() {
    LoggerFactory.getLogger(Game.class).error("before the engine, and so none of its business");
    assertThatThrownBy(() -> engine.expectFailure(engine::step))
        .hasMessageStartingWith("a failure was expected");
    assertThat(engine.expectFailure(() -> LoggerFactory.getLogger(Game.class).error("logged")))
        .isEqualTo("logged");
    assertThat(engine.expectFailure(() -> engine.run("k.lsit"))).contains("did you mean k.list?");
    assertThat(engine.expectFailure(() -> engine.run("fail update")))
        .contains("is suspended", "broken in update", "Game.failIf(Game.java:");
    int frames = game().frames;
    engine.step(3);
    assertThat(game().frames).isPositive().isEqualTo(frames);

    engine.reload(Game.class);
    assertThat(
            engine.expectFailure(
                () -> {
                  engine.run("fail thread");
                  engine.stepUntil(() -> false);
                }))
        .contains("broken in thread");
    engine.run("fail stop");
    assertThatThrownBy(engine::close).hasMessageContaining("broken in stop");
    assertThatThrownBy(engine::step).hasMessage("the engine has been closed");
  }

  @Test
  void anEngineThatCannotStartSaysWhy() {
    engine.set("loop.stepRate", "often");
    assertThat(engine.expectFailure(engine::step)).contains("loop.stepRate");
    engine.close();
    closing(
        new TestEngine(version("throw new Error(\"at once\");")),
        other -> assertThat(other.expectFailure(other::step)).contains("at once"));
  }

  @Test
  void enginesLeaveNothingBehind() throws Exception {
    PrintStream out = System.out;
    Thread.UncaughtExceptionHandler handler = Thread.getDefaultUncaughtExceptionHandler();
    Set<Thread> threads = Thread.getAllStackTraces().keySet();
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    List<Path> folders = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      closing(
          new TestEngine(PluginJar.of(Game.class)).set("window.width", 64),
          other -> {
            other.run("k.reload game", "s.save quick");
            other.screenshot();
            assertThat(other.run("j.tail 200")).noneMatch(line -> line.contains("Stopping after"));
            folders.add(other.dataFolder());
            folders.add(other.service(Engine.class).temporaryFolder());
            loaders.add(new WeakReference<>(other.service(Scores.class).loader()));
          });
    }
    assertThat(System.out).isSameAs(out);
    assertThat(Thread.getDefaultUncaughtExceptionHandler()).isSameAs(handler);
    assertThat(folders).noneMatch(Files::exists);
    for (File descriptor : new File("/proc/self/fd").listFiles()) {
      String file = linkOf(descriptor);
      assertThat(folders).noneMatch(own -> file.startsWith(own.getParent() + "/"));
    }
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (!threads.contains(thread)) {
        thread.join(10_000);
        assertThat(thread.isAlive()).as(thread.getName()).isFalse();
      }
    }
    // The JDK's caches may remember a class of the last engine.
    List<WeakReference<ClassLoader>> earlier = loaders.subList(0, loaders.size() - 1);
    for (int i = 0; i < 10 && earlier.stream().anyMatch(loader -> !loader.refersTo(null)); i++) {
      System.gc();
    }
    assertThat(earlier).allMatch(loader -> loader.refersTo(null));
  }

  @Test
  void parallelTestsTakeTurns() throws Exception {
    engine.run("c.echo first");
    FutureTask<List<String>> other =
        new FutureTask<>(
            () -> {
              try (TestEngine second = new TestEngine(PluginJar.of(Game.class))) {
                second.run("c.echo second");
                return second.output();
              }
            });
    Thread thread = new Thread(other);
    thread.start();
    engine.stepUntil(() -> thread.getState() == Thread.State.WAITING);
    engine.run("c.echo still first");
    assertThat(other).isNotDone();
    engine.close();
    assertThat(other.get()).containsExactly("second");
    assertThat(engine.output()).containsExactly("first", "still first");
  }

  /** Empty if it has been closed meanwhile. */
  private static String linkOf(File descriptor) {
    try {
      return Files.readSymbolicLink(descriptor.toPath()).toString();
    } catch (IOException e) {
      return "";
    }
  }

  private Game game() {
    return engine.kept(Game.class);
  }

  private PluginJar version(String start) {
    String source =
        """
        package demo;
        public class Versioned implements dev.keel.api.Plugin {
          @dev.keel.api.Keep int count;
          public void start(dev.keel.api.PluginContext context) {
            %s
          }
        }
        """
            .formatted(start);
    return PluginJar.of(JarBuilder.plugin(source).writeTo(folder.resolve("v.jar")));
  }

  private static void closing(TestEngine other, Consumer<TestEngine> use) {
    try (other) {
      use.accept(other);
    }
  }
}
