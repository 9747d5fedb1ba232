package dev.keel.testkit;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.input.InputEvent;
import dev.keel.api.render.Renderer;
import dev.keel.kernel.Installation;
import dev.keel.kernel.Launch;
import dev.keel.kernel.SteppedKernel;
import dev.keel.kernel.jar.JarName;
import dev.keel.kernel.settings.Assignment;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One kernel from its start to its end, during which it has the process's standard output. */
final class Run implements AutoCloseable {
  private static final String ORIGIN = "the test";
  private static final String INPUT_BUNDLE = "keel-input-glfw.jar";
  private static final String AGENT_MANIFEST =
      """
      Bundle-ManifestVersion: 2
      Bundle-SymbolicName: dev.keel.testkit
      Keel-Name: testkit
      Import-Package: dev.keel.api
      """;

  /** The thread of the run that has the standard output and the log. */
  private static @Nullable Thread turn;

  final SteppedKernel kernel;
  private final Thread frameThread = Thread.currentThread();
  private final PrintStream outerOut;

  /**
   * @param folder a new one, for this run alone
   */
  static Launch plan(
      Path home, Path folder, Path data, List<PluginJar> jars, Map<String, String> settings)
      throws IOException {
    List<Path> plugins = new ArrayList<>();
    for (PluginJar jar : jars) {
      plugins.add(folder.resolve("plugins-" + plugins.size()));
      jar.writeTo(plugins.get(plugins.size() - 1));
    }
    List<Assignment> options =
        List.of(
            new Assignment("window.headless", "true", ORIGIN),
            new Assignment(Renderer.SETTING, "soft", ORIGIN),
            new Assignment("loop.fixedStep", "true", ORIGIN));
    List<Assignment> overrides = new ArrayList<>();
    settings.forEach((key, value) -> overrides.add(new Assignment(key, value, ORIGIN)));
    Installation installation = new Installation(home);
    Path shipped = copyBundles(installation, folder.resolve("engine"));
    return new Launch(
        shipped, plugins, data, installation.libraries(), options, overrides, List.of());
  }

  Run(Launch launch, Transcript transcript, Queue<InputEvent> input) {
    awaitTurn();
    outerOut = System.out;
    try {
      System.setOut(transcript.recording(outerOut));
      kernel = new SteppedKernel(launch, System.out, transcript);
    } catch (RuntimeException | Error e) {
      endTurn(outerOut);
      throw e;
    }
    if (!kernel.hasEnded()) {
      kernel.provide(Queue.class, input);
    }
  }

  void checkThread() {
    if (!Thread.currentThread().equals(frameThread)) {
      throw new IllegalStateException(
          "the engine belongs to the thread " + frameThread.getName() + ", which started it");
    }
  }

  /** The context of the {@link Agent}. */
  PluginContext context() {
    return kernel.published(PluginContext.class).stream()
        .filter(entry -> entry.owner().equals("testkit"))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("the bundle testkit is not running"))
        .value();
  }

  /** Null if no such plugin has started. */
  <P extends Plugin> @Nullable P copyOf(Class<P> plugin) {
    try {
      Constructor<P> constructor = plugin.getDeclaredConstructor();
      constructor.setAccessible(true);
      P copy = constructor.newInstance();
      return kernel.copyState(copy) ? copy : null;
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(plugin.getName() + " cannot be constructed", e);
    }
  }

  @Override
  public void close() {
    try {
      kernel.close();
    } finally {
      endTurn(outerOut);
    }
  }

  private static Path copyBundles(Installation installation, Path folder) throws IOException {
    Files.createDirectories(folder);
    try (Stream<Path> files = Files.list(installation.plugins())) {
      for (Path jar : files.filter(JarName::isJar).toList()) {
        boolean isInput = jar.endsWith(INPUT_BUNDLE);
        Files.write(
            folder.resolve(jar.getFileName()),
            isInput
                ? JarContent.of(jar, "").addPlugin("dev.keel.input.ScriptedInput").toJar()
                : Files.readAllBytes(jar));
      }
    }
    JarContent agent =
        new JarContent()
            .addText(JarFile.MANIFEST_NAME, AGENT_MANIFEST)
            .addPlugin(Agent.class.getName());
    Files.write(folder.resolve("keel-testkit.jar"), agent.toJar());
    return folder;
  }

  private static synchronized void awaitTurn() {
    if (Thread.currentThread().equals(turn)) {
      throw new IllegalStateException("another TestEngine is running; close it first");
    }
    try {
      while (turn != null) {
        Run.class.wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while another TestEngine was running", e);
    }
    turn = Thread.currentThread();
  }

  private static synchronized void endTurn(PrintStream out) {
    System.setOut(out);
    turn = null;
    Run.class.notifyAll();
  }
}
