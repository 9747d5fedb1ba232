package examples.tour;

import dev.keel.api.Keep;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.Published;
import dev.keel.api.UsageException;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.Assets;
import dev.keel.api.assets.Images;
import dev.keel.api.console.Command;
import dev.keel.api.draw.Texture;
import dev.keel.api.files.VirtualFiles;
import dev.keel.api.host.BundleState;
import dev.keel.api.host.Bundles;
import dev.keel.api.host.CommandQueue;
import dev.keel.api.host.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Disturbs the running game in one way after another, and checks each time that it plays on. */
public final class Tour implements Plugin {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private enum Stage {
    BEGIN,
    AWAIT_OUTCOME,
    PLAY_ON,
    AWAIT_SCREENSHOT
  }

  @Keep private Witness game = new Witness();
  @Keep private Deque<Stop> route = new ArrayDeque<>(List.of(Stop.values()));
  @Keep private Stop stop = route.remove();
  @Keep private Stage stage = Stage.BEGIN;
  @Keep private int number;
  @Keep private long began;
  @Keep private String statusBefore = "";
  @Keep private int changesBefore;
  @Keep private long playUntil;
  @Keep private @Nullable Asset<Texture> ship;
  @Keep private int revisionBefore;

  private PluginContext context;
  private Engine engine;
  private Bundles bundles;
  private CommandQueue console;
  private DropFolder drop;
  private Painter painter;
  private boolean proven;

  @Override
  public void start(PluginContext context) {
    this.context = context;
    engine = context.require(Engine.class);
    bundles = context.require(Bundles.class);
    console = context.require(CommandQueue.class);
    drop = new DropFolder(folder("tour.dropFolder"), folder("tour.example"));
    painter =
        new Painter(
            context.require(VirtualFiles.class),
            context.require(Images.class),
            context.require(Assets.class),
            drop.folder().resolve("pictures"));

    Published<Command> commands = context.track(Command.class);
    context.onProven(() -> proven = true);
    context.on(Phase.INPUT, 0, delta -> game.read(commands));
    context.on(
        Phase.FRAME_END,
        -1000,
        delta -> {
          game.read(commands);
          try {
            advance();
          } catch (IOException | RuntimeException e) {
            engine.crash(new UsageException("The tour failed at step " + number + ": " + cause(e)));
          }
        });
  }

  private void advance() throws IOException {
    switch (stage) {
      case BEGIN -> {
        // A rollback would not undo what a stop does.
        if (proven) {
          begin();
        }
      }
      case AWAIT_OUTCOME -> {
        if (waitFor(hasOutcome(), "it did not happen")) {
          playUntil = game.number("tick") + stop.ticks;
          stage = Stage.PLAY_ON;
        }
      }
      case PLAY_ON -> {
        if (waitFor(game.number("tick") >= playUntil, "the game did not play on")) {
          report();
          Files.deleteIfExists(screenshot());
          console.submit("r.screenshot \"" + screenshot().toString().replace("\"", "\"\"") + "\"");
          stage = Stage.AWAIT_SCREENSHOT;
        }
      }
      case AWAIT_SCREENSHOT -> {
        if (waitFor(Files.exists(screenshot()), "no screenshot was saved")) {
          moveOn();
        }
      }
    }
  }

  private void begin() throws IOException {
    if (number++ == 0) {
      context.notice("There is no display, so here is a tour of what Keel does to a running game.");
    }
    context.notice(number + ". " + stop.title);
    check(!game.status.isEmpty(), "the game is not running");
    began = System.nanoTime();
    statusBefore = game.status;
    changesBefore = game.changes;
    stage = Stage.AWAIT_OUTCOME;
    switch (stop) {
      case PLAY -> {
        painter.copyShip();
        ship = painter.ship();
      }
      case ADD_MODS -> drop.dropMods();
      case RELOAD -> console.holdUntil(bundles.reload("examples.arcade.Arcade"));
      case TRUNCATED_JAR -> drop.dropTruncated();
      case FAULTY_VERSION -> drop.dropFaulty();
      case REMOVE_MODS -> drop.empty();
      case EDIT_PICTURE -> {
        revisionBefore = shipRevision();
        painter.repaintShip();
      }
    }
  }

  private boolean hasOutcome() {
    for (String mod : DropFolder.MODS) {
      check(!is(mod, BundleState.REFUSED), mod + " was refused");
    }
    return switch (stop) {
      case PLAY -> true;
      case ADD_MODS -> DropFolder.MODS.stream().allMatch(this::isRunning);
      case RELOAD -> game.changes > changesBefore;
      case TRUNCATED_JAR -> is(DropFolder.TRUNCATED, BundleState.REFUSED);
      case FAULTY_VERSION -> is(DropFolder.FAULTY, BundleState.REFUSED);
      case REMOVE_MODS -> DropFolder.MODS.stream().noneMatch(this::isRunning);
      case EDIT_PICTURE -> shipRevision() > revisionBefore;
    };
  }

  private int shipRevision() {
    return Objects.requireNonNull(ship).revision();
  }

  private void report() {
    boolean replaced = game.changes > changesBefore;
    if (stop == Stop.RELOAD || stop == Stop.FAULTY_VERSION) {
      context.notice("   as it was stopped: " + game.before);
      context.notice("   as it resumed:     " + game.after);
      check(replaced, "the game was never stopped");
      check(game.before.equals(game.after), "the game's state was not kept");
      check(DropFolder.MODS.stream().allMatch(this::isRunning), "a mod was lost");
    } else {
      context.notice("   before: " + statusBefore);
      context.notice("   after:  " + game.status);
      check(!replaced, "the game was restarted");
    }
  }

  private void moveOn() {
    if (route.isEmpty()) {
      context.notice("The game played through all of it and lost nothing: " + game.status);
      engine.quit();
    } else {
      stop = route.remove();
      stage = Stage.BEGIN;
    }
  }

  private boolean isRunning(String jar) {
    return is(jar, BundleState.ACTIVE);
  }

  private boolean is(String jar, BundleState state) {
    Path file = drop.folder().getFileName().resolve(jar);
    return bundles.list().stream().anyMatch(b -> b.file().endsWith(file) && b.state() == state);
  }

  private Path screenshot() {
    String name = number + "-" + stop.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".png";
    return engine.dataFolder().resolve("tour").resolve(name);
  }

  private Path folder(String key) {
    String folder = context.settings().getString(key);
    check(!folder.isEmpty(), key + " is not set; keel demo starts the tour");
    return Path.of(folder);
  }

  private boolean waitFor(boolean done, String otherwise) {
    check(done || System.nanoTime() - began < PATIENCE.toNanos(), otherwise);
    return done;
  }

  private static void check(boolean condition, String otherwise) {
    if (!condition) {
      throw new UsageException(otherwise);
    }
  }

  private static String cause(Exception e) {
    return e instanceof UsageException ? String.valueOf(e.getMessage()) : e.toString();
  }
}
