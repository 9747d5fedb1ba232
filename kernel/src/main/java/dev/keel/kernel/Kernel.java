package dev.keel.kernel;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import dev.keel.api.host.Bundles;
import dev.keel.api.host.CommandQueue;
import dev.keel.api.host.Console;
import dev.keel.api.host.Engine;
import dev.keel.api.host.FrameTimes;
import dev.keel.api.host.Scratch;
import dev.keel.api.host.Scrollback;
import dev.keel.api.host.Settings;
import dev.keel.api.support.TextFiles;
import dev.keel.kernel.log.Notices;
import dev.keel.kernel.log.Text;
import dev.keel.kernel.loop.FrameClock;
import dev.keel.kernel.loop.FramePacer;
import dev.keel.kernel.loop.InputLines;
import dev.keel.kernel.loop.PendingCommands;
import dev.keel.kernel.loop.ScratchArena;
import dev.keel.kernel.osgi.FelixHost;
import dev.keel.kernel.osgi.Revision;
import dev.keel.kernel.osgi.ScratchFolder;
import dev.keel.kernel.plugin.Stage;
import dev.keel.kernel.plugin.Tenant;
import dev.keel.kernel.plugin.Tenants;
import dev.keel.kernel.plugin.Watchdog;
import dev.keel.kernel.settings.LiveSettings;
import dev.keel.kernel.settings.SettingsException;
import dev.keel.kernel.swap.JarFolders;
import dev.keel.kernel.swap.Swaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One engine. The thread that creates it is its frame thread. {@link #run} runs a game, {@link
 * Errand} one task, and {@link SteppedKernel} a frame at a time.
 */
public final class Kernel implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Kernel.class);
  private static final int SHIPPED_TIER = 0;
  private static final int USER_TIER = 1;

  private final Launch launch;
  private final Notices notices;
  private final FrameClock clock = new FrameClock();
  private final FramePacer pacer = new FramePacer();
  private final PendingCommands commands = new PendingCommands(clock);
  private final EngineControl engine;

  /** What has been started, the latest first. */
  private final Deque<AutoCloseable> started = new ArrayDeque<>();

  private @Nullable FrameLoop loop;
  private @Nullable Consumer<Tenants> errand;
  private Consumer<Tenants> beforeBundles = tenants -> {};
  private volatile Thread.UncaughtExceptionHandler uncaught;

  Kernel(Launch launch, Notices notices) {
    this.launch = launch;
    this.notices = notices;
    engine = new EngineControl(notices, pacer);
    uncaught = (thread, thrown) -> engine.crash(thrown);
  }

  /** Keel's version. */
  public static String version() {
    return EngineControl.VERSION;
  }

  /**
   * Runs an engine as this process's main job, on the calling thread, and returns its status.
   *
   * @param onStarted is called before the first frame
   */
  public static int run(Launch launch, BiConsumer<Engine, Bundles> onStarted) {
    Notices notices = new Notices(System.out, System.err);
    Kernel kernel = new Kernel(launch, notices);
    Thread.setDefaultUncaughtExceptionHandler(kernel::reportUncaught);
    ShutdownSignals signals = new ShutdownSignals(kernel.engine, notices);
    try (signals;
        kernel) {
      if (kernel.start(onStarted)) {
        InputLines.start(System.in, kernel.commands, notices);
        while (kernel.frame()) {}
      }
    }
    return kernel.status() != 0 ? kernel.status() : signals.status();
  }

  /** Sets what {@link #start} calls once the kernel's services exist and no bundle does. */
  void beforeBundles(Consumer<Tenants> task) {
    beforeBundles = task;
  }

  /** Returns whether the engine has started. If not, it has said why. */
  boolean start(BiConsumer<Engine, Bundles> onStarted) {
    try {
      loop = startInStages(onStarted);
    } catch (StartupException | SettingsException e) {
      engine.fail(String.valueOf(e.getMessage()));
    } catch (InvalidPathException e) {
      engine.fail(e.getInput() + " is not a usable path: " + e.getReason());
    } catch (InterruptedException | RuntimeException | Error e) {
      engine.crash(e);
    }
    return loop != null;
  }

  /** Starts without a game in mind and with a temporary data folder, and does the task. */
  void runErrand(Consumer<Tenants> task) {
    errand = task;
    start((control, bundles) -> {});
  }

  /** Runs a frame, unless the run is over, and returns whether it did. */
  boolean frame() {
    if (loop == null || hasEnded()) {
      return false;
    }
    try {
      loop.frame();
    } catch (InterruptedException | RuntimeException | Error e) {
      engine.crash(e);
    }
    return true;
  }

  boolean hasEnded() {
    return loop == null || engine.isQuitting() || !loop.hasFramesLeft();
  }

  boolean hasQueuedCommands() {
    return !commands.isEmpty();
  }

  void reportUncaught(Thread thread, Throwable thrown) {
    uncaught.uncaughtException(thread, thrown);
  }

  int status() {
    return engine.status();
  }

  /** Stops what was started, in reverse order. */
  @Override
  public void close() {
    LOG.info("Stopping after {} frames", clock.frame());
    while (!started.isEmpty()) {
      try {
        Thread.interrupted();
        started.pop().close();
      } catch (Exception | Error e) {
        engine.crash(e);
      }
    }
  }

  private FrameLoop startInStages(BiConsumer<Engine, Bundles> onStarted)
      throws StartupException, SettingsException, InterruptedException {
    // Stage 1, pre-initialisation: paths. Felix starts meanwhile, as it needs nothing else.
    LOG.info("Keel {} on Java {}, {}", version(), Runtime.version(), System.getProperty("os.name"));
    ScratchFolder scratch = own(scratchFolder());
    FutureTask<FelixHost> framework =
        new FutureTask<>(() -> new FelixHost(scratch, version(), launch.libraries()));
    Thread background = new Thread(() -> startFelix(framework, scratch), "keel-felix");
    background.setDaemon(true);
    background.start();
    started.push(() -> closeIfStarted(framework));
    JarFolders jars = new JarFolders(scratch, notices);
    jars.add(existing(launch.shippedPlugins()), SHIPPED_TIER);
    int tier = USER_TIER;
    for (Path folder : launch.extraPlugins()) {
      jars.add(created(folder), ++tier);
    }

    // Stage 2, the game's configuration: its name gives the user's folder and settings.
    LiveSettings settings = own(new LiveSettings(launch.options(), launch.overrides(), notices));
    Path given = errand == null ? launch.dataFolder() : scratch.next("-data");
    Path data =
        created(
            given != null
                ? given
                : UserFolder.of(settings.gameName(jars.settings(), jars.folders())));
    Path userPlugins = created(data.resolve("plugins"));
    jars.add(userPlugins, USER_TIER);
    jars.awaitUnfinished();
    settings.open(jars.settings(), jars.folders(), data.resolve("settings.conf"));
    engine.setFolders(data, created(scratch.next("-bundles")), jars.folders());

    // Stage 3: services.
    FelixHost felix = await(framework);
    DrawList drawList = new DrawList();
    Stage stage = new Stage(clock, drawList, new Canvas(drawList), settings::current, notices);
    Tenants tenants = new Tenants(stage, felix);
    uncaught = tenants::reportUncaught;
    engine.setJars(tenants::jars);
    tenants.provide(Engine.class, engine);
    tenants.provide(Settings.class, settings);
    tenants.provide(CommandQueue.class, commands);
    tenants.provide(Console.class, notices.console());
    tenants.provide(Scrollback.class, notices.scrollback());
    tenants.provide(FrameTimes.class, tenants.profile());
    ScratchArena arena = new ScratchArena();
    tenants.provide(Scratch.class, arena);
    launch.commands().forEach(commands::submit);
    Watchdog watchdog = own(new Watchdog(tenants.supervisor(), notices));
    started.push(tenants::close);
    Swaps swaps = own(new Swaps(jars, felix, tenants, clock, settings, notices));
    FrameLoop frames =
        new FrameLoop(clock, pacer, watchdog, settings, tenants, swaps, stage, arena);
    beforeBundles.accept(tenants);
    watchdog.start();
    tenants.settle();
    swaps.start();
    started.push(tenants::quit);
    if (errand != null) {
      errand.accept(tenants);
    } else if (tenants.all().stream().noneMatch(Kernel::isGame)) {
      List<Path> folders = jars.folders();
      notices.info("No game yet. Drop its jar into " + folders.get(folders.size() - 1));
    }
    onStarted.accept(engine, swaps.control());
    return frames;
  }

  private <T extends AutoCloseable> T own(T part) {
    started.push(part);
    return part;
  }

  private static boolean isGame(Tenant tenant) {
    Revision revision = tenant.revision();
    return revision != null && !revision.plugins().isEmpty() && !revision.image().isEngine();
  }

  private static void startFelix(FutureTask<FelixHost> framework, ScratchFolder scratch) {
    framework.run();
    scratch.sweepOthers();
  }

  private static FelixHost await(Future<FelixHost> framework)
      throws StartupException, InterruptedException {
    try {
      return framework.get();
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new StartupException("Apache Felix cannot start: " + Text.describe(cause), cause);
    }
  }

  private static void closeIfStarted(Future<FelixHost> framework) throws InterruptedException {
    try {
      framework.get().close();
    } catch (ExecutionException e) {
      LOG.debug("Felix never started", e);
    }
  }

  private static ScratchFolder scratchFolder() throws StartupException {
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    try {
      return new ScratchFolder(temporary);
    } catch (IOException e) {
      throw new StartupException(
          "the temporary folder " + temporary + " cannot be written: " + TextFiles.cause(e), e);
    }
  }

  private static Path existing(Path folder) throws StartupException {
    if (!Files.isDirectory(folder)) {
      throw new StartupException("the folder " + folder + " is missing; unpack Keel again");
    }
    return folder.toAbsolutePath().normalize();
  }

  private static Path created(Path folder) throws StartupException {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      return folder.toAbsolutePath().normalize();
    } catch (IOException e) {
      throw new StartupException(
          "the folder " + folder + " cannot be made: " + TextFiles.cause(e), e);
    }
  }
}
