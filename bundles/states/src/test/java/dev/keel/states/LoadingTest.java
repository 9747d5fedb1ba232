package dev.keel.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.UsageException;
import dev.keel.api.assets.Asset;
import dev.keel.api.states.Job;
import dev.keel.api.states.Loading;
import dev.keel.api.states.LoadingScreen;
import dev.keel.api.states.StateInfo;
import dev.keel.api.states.Task;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LoadingTest {
  private final Rig rig = new Rig();
  private final Scripted level = new Scripted(rig, "level");
  private final Scripted menu = new Scripted(rig, "menu");
  private Task<String> task;

  @AfterEach
  void stop() {
    rig.close();
  }

  private static void queue(Loading load, String... uris) {
    Stream.of(uris).forEach(uri -> load.asset(uri, String.class));
  }

  private void showLoadingScreen() {
    rig.context.publish(
        LoadingScreen.class,
        (canvas, state, progress, seconds) ->
            rig.log.add("screen " + state.label() + " " + progress + " " + seconds));
  }

  @Test
  void theScreenShowsProgressUntilEveryPartIsThere() {
    level.onPreload =
        load -> {
          queue(load, "a", "b", "c");
          task = load.task("name", progress -> Thread.currentThread().getName());
        };
    level.onInit = () -> rig.log.add(task.get());
    showLoadingScreen();
    rig.start(level);

    assertThat(rig.frame()).containsExactly("level preload", "screen level 0.0 0.0");
    assertThatThrownBy(task::get).hasMessageContaining("has not ended");
    rig.assets.finish("a");
    assertThat(rig.frame()).containsExactly("screen level 0.5 0.5");
    assertThat(rig.stack.describe())
        .containsExactly(new StateInfo("level", StateInfo.Status.LOADING, 0.5f, null));
    rig.assets.finish("b");
    rig.assets.finish("c");
    assertThat(rig.frame())
        .startsWith("level init", "tasks of game", "level wire")
        .endsWith("level render");
  }

  @Test
  void aSubStateLoadsBesideTheStateBelowAndEntersAfterIt() {
    showLoadingScreen();
    rig.start(level.preloading(load -> queue(load, "a")));
    rig.stack.push(menu.preloading(load -> queue(load, "b")));
    rig.frame();
    rig.assets.finish("b");
    assertThat(rig.frame()).containsExactly("screen level 0.5 0.5");

    rig.assets.finish("a");
    assertThat(rig.frame("init")).containsExactly("level init", "menu init");

    rig.stack.push(new Scripted(rig, "map").preloading(load -> queue(load, "c")));
    rig.frame();
    assertThat(rig.frame()).containsExactly("level render", "menu render", "screen map 0.0 0.0");
  }

  @Test
  void assetsGoWithTheirStateButNotIfTheNextOneWantsThemOrWhileARollbackCould() {
    rig.start(level.preloading(load -> queue(load, "old", "shared", "shared"))).frame();
    rig.stack.change(menu.preloading(load -> queue(load, "shared", "new")));
    rig.frame();
    assertThat(rig.assets.references).containsOnlyKeys("old", "shared", "new");

    rig.prove();
    rig.frame();
    assertThat(rig.assets.references).isEqualTo(Map.of("shared", 1, "new", 1));

    rig.stack.change(level);
    rig.frame();
    assertThat(rig.assets.references).isEqualTo(Map.of("shared", 1, "old", 1));
    assertThat(rig.assets.loads).containsExactly("old", "shared", "new", "old");
  }

  @Test
  void aBadTextureAnOptionalPartAndABadReloadAreNoFailures() {
    level.onPreload =
        load -> {
          load.texture("a.png");
          load.optional(load.asset("extra", String.class));
          queue(load, "good once");
        };
    rig.start(level).frame();
    rig.assets.set("a.png", Asset.State.FAILED, "missing");
    rig.assets.set("extra", Asset.State.FAILED, "missing");
    rig.assets.set("good once", Asset.State.READY, "damaged");

    assertThat(rig.frame()).contains("level init", "level render");
    assertThat(rig.notices).isEmpty();
  }

  @Test
  void aFailedAssetWaitsForItsFileWithOneMessage() {
    rig.start(level.preloading(load -> queue(load, "a", "b"))).frame();
    rig.assets.set("a", Asset.State.FAILED, "a: no such file\u001b[2J");
    rig.assets.set("b", Asset.State.FAILED, "b: no such file");
    rig.frame();

    assertThat(rig.frame()).isEmpty();
    assertThat(rig.drawList.quadCount()).isGreaterThan(50);
    assertThat(rig.notices)
        .containsExactly(
            "level cannot start: a: no such file\\u001b[2J (and 1 more); it waits for a fix");
    rig.assets.finish("a");
    rig.assets.finish("b");
    assertThat(rig.frame()).startsWith("level preload", "level init");
    assertThat(rig.assets.references).isEqualTo(Map.of("a", 1, "b", 1));
  }

  @Test
  void anInitThatThrowsLeavesNothingBehindAndRunsAgainWhenItsDataChanges() {
    level.preloading(load -> queue(load, "map")).onInit =
        () -> {
          rig.stack.push(menu);
          level.scope().publish(String.class, "offer");
          throw new IllegalStateException("no exit");
        };
    rig.start(level).frame();
    rig.assets.finish("map");
    assertThat(rig.frame()).containsExactly("level init");
    assertThat(rig.frame()).isEmpty();
    assertThat(rig.labels()).containsExactly("level");
    assertThat(rig.all(String.class)).isEmpty();
    assertThat(rig.stack.describe().get(0).problem())
        .startsWith("init threw java.lang.IllegalStateException: no exit");

    level.onInit = () -> {};
    rig.assets.finish("map");
    assertThat(rig.frame()).startsWith("level preload", "level init", "level wire");
  }

  @Test
  void aPreloadThatThrowsIsNotTriedAgainBecauseWhatItQueuedHasLoaded() {
    level.onPreload =
        load -> {
          queue(load, "a");
          throw new AssertionError("half-way");
        };
    rig.start(level).frame();
    rig.assets.finish("a");
    rig.frame();
    assertThat(rig.frame()).isEmpty();
    assertThat(rig.notices).hasSize(1);

    rig.stack.retry();
    assertThat(rig.frame()).containsExactly("level preload");
    assertThat(rig.notices).hasSize(2);
  }

  @Test
  void aFailureEndsAShippedGame() {
    rig.settings.put("game.development", false);
    level.onPreload =
        load ->
            load.task(
                "terrain",
                progress -> {
                  throw new IOException("flat");
                });
    rig.start(level).frame();
    rig.frame();

    assertThat(rig.notices).isEmpty();
    assertThat(rig.crashes).singleElement().isInstanceOf(UsageException.class);
    assertThat(rig.crashes.get(0))
        .hasMessageStartingWith(
            "level cannot start: the task terrain threw java.io.IOException: flat");
  }

  @Test
  void aBackgroundLoadEndsInOneEventWhenItsStateHearsAgain() {
    rig.start(level).frame();
    Loading next = level.background("next");
    queue(next, "a");
    task = next.task("name", progress -> "result");
    queue(level.background("bad"), "b");
    assertThat(rig.frame()).contains("level render").noneMatch(line -> line.contains(" on "));
    assertThat(next.progress()).isEqualTo(0.5f);

    rig.stack.push(menu);
    rig.frame();
    rig.assets.finish("a");
    rig.assets.set("b", Asset.State.FAILED, "b: gone");
    menu.popSelf();
    assertThat(rig.frame(" on ")).isEmpty();

    assertThat(rig.frame(" on "))
        .containsExactly(
            "level on Loaded[name=next, problem=null]",
            "level on Loaded[name=bad, problem=b: gone]");
    assertThat(task.get()).isEqualTo("result");
    assertThat(rig.frame(" on ")).isEmpty();
    assertThatThrownBy(() -> queue(next, "late")).hasMessageContaining("the load next has ended");
  }

  @Test
  void aTaskReportsProgressAndIsInterruptedWhenItsStateGoes() throws InterruptedException {
    rig.settings.put("loop.fixedStep", false);
    CountDownLatch begun = new CountDownLatch(1);
    CountDownLatch interrupted = new CountDownLatch(1);
    Job<String> endless =
        progress -> {
          progress.accept(0.25);
          begun.countDown();
          try {
            new CountDownLatch(1).await();
          } catch (InterruptedException e) {
            interrupted.countDown();
          }
          return "late";
        };
    rig.start(level.preloading(load -> task = load.task("endless", endless))).frame();
    rig.frame();
    assertThat(begun.await(60, TimeUnit.SECONDS)).isTrue();
    assertThat(rig.stack.describe().get(0).progress()).isEqualTo(0.25f);

    rig.stack.change(menu);
    assertThat(rig.frame("level")).isEmpty();

    assertThat(interrupted.await(60, TimeUnit.SECONDS)).isTrue();
    assertThatThrownBy(task::get).hasMessage("the task endless was cancelled");
  }

  @Test
  void aRunningStateWaitsWhileOneOfItsAssetsIsMadeAnew() {
    rig.start(level.preloading(load -> queue(load, "a"))).frame();
    rig.assets.finish("a");
    rig.frame();

    rig.assets.set("a", Asset.State.LOADING, null);
    assertThat(rig.frame()).isEmpty();
    rig.assets.finish("a");
    assertThat(rig.frame()).startsWith("level step 0.5");
  }

  @Test
  void aLoadingScreenThatThrowsIsBlamedAndTheLoadGoesOn() {
    rig.context.publish(
        LoadingScreen.class, (canvas, state, progress, seconds) -> Integer.parseInt("x"));
    rig.start(level.preloading(load -> queue(load, "a"))).frame();
    rig.assets.finish("a");

    assertThat(rig.frame()).contains("level render");
    assertThat(rig.blamed).singleElement().isInstanceOf(NumberFormatException.class);
  }
}
