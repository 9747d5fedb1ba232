package dev.keel.e2e.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.e2e.SplitLibrary;
import dev.keel.fixtures.JarBuilder;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A project's test as an IDE runs it: the two jars of {@code sdk/}, JUnit, and no JVM option. */
class SdkIT {
  private static final String GAME =
      """
      package game;
      import dev.keel.api.*;
      import dev.keel.api.assets.Assets;
      import dev.keel.api.draw.Texture;
      import dev.keel.api.states.*;
      public class Game implements Plugin {
        @Keep final StateStack states = new StateStack(new Play());
        static class Play extends State {
          @Keep final org.joml.Vector2f place = new org.joml.Vector2f();
          @Keep final java.util.Random dice = new java.util.Random(1);
          public void fixedTick(float delta) { place.x += maths.Speed.get(); }
        }
        public void start(PluginContext context) {
          org.slf4j.LoggerFactory.getLogger(Game.class).warn("logged by the game");
          Texture photo = context.require(Assets.class).texture("é.jpg");
          context.onDraw(canvas -> canvas.image(photo, 0, 0));
          states.start(context);
        }
      }
      """;
  private static final String TEST =
      """
      package game;
      import static org.junit.jupiter.api.Assertions.*;
      import dev.keel.testkit.*;
      import org.junit.jupiter.api.*;
      import org.junit.jupiter.api.extension.RegisterExtension;
      import org.junit.platform.engine.discovery.DiscoverySelectors;
      import org.junit.platform.launcher.core.*;
      import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
      class GameTest {
        @RegisterExtension static final TestEngine engine = new TestEngine(PluginJar.project(Game.class));
        float x() { return ((Game.Play) engine.kept(Game.class).states.top()).place.x; }
        @RepeatedTest(2) void plays() {
          assertEquals(0, x());
          engine.stepUntil(() -> x() == 30, 20);
          engine.reload(Game.class);
          assertEquals(42, x());
          assertTrue(engine.run("j.tail").toString().contains("logged by the game"));
          assertEquals(32, engine.screenshot().width());
          engine.assertScreenshot("photo");
          engine.set("window.width", 50);
        }
        public static void main(String[] arguments) {
          var summary = new SummaryGeneratingListener();
          LauncherFactory.create().execute(LauncherDiscoveryRequestBuilder.request()
              .selectors(DiscoverySelectors.selectClass(GameTest.class)).build(), summary);
          summary.getSummary().getFailures().forEach(failure -> failure.getException().printStackTrace());
          System.out.println(summary.getSummary().getTestsSucceededCount() + " passed");
        }
      }
      """;

  @TempDir Path folder;
  private Path project;

  @Test
  void itRunsFromAnyFolderOnEveryJavaAndWritesNothingIntoTheInstallation() throws IOException {
    Path home = folder.resolve("Kéel 100% #1");
    Display.execute(Map.of(), "cp", "-r", Keel.HOME.toString(), home.toString());
    Map<Path, FileTime> before = Keel.timesOf(home);
    project = folder.resolve("mon jeu à moi");
    Path library = SplitLibrary.writeTo(project.resolve("lib"));
    write("src/main/resources/application.conf", "window { width = 32, height = 16 }");
    write("src/main/resources/" + JarBuilder.PLUGIN_LIST, "game.Game");
    BufferedImage photo = new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB);
    photo.setRGB(0, 0, 16, 16, IntStream.generate(() -> 0x808080).limit(256).toArray(), 0, 16);
    ImageIO.write(photo, "jpg", write("assets/é.jpg", "").toFile());

    String api = home.resolve("sdk/keel-api.jar") + File.pathSeparator + library;
    String classes = compile("src/main/java/game/Game.java", GAME, "target/classes", api);
    String kit =
        String.join(
            File.pathSeparator, classes, home.resolve("sdk/keel-testkit.jar").toString(), junit());
    String all = compile("src/test/java/game/GameTest.java", TEST, "target/test-classes", kit);

    Path java = Path.of(System.getProperty("java.home"));
    assertThat(test(java, all, "-Dkeel.golden=update"))
        .endsWith("2 passed")
        .doesNotContain("SLF4J");
    BufferedImage golden = ImageIO.read(project.resolve("src/test/golden/photo.png").toFile());
    assertThat(golden.getRGB(8, 8)).isEqualTo(0xff808080);
    assertThat(test(Keel.newerJava().orElse(java), all)).endsWith("2 passed");
    assertThat(Keel.timesOf(home)).isEqualTo(before);

    Path stray = Files.copy(home.resolve("sdk/keel-testkit.jar"), folder.resolve("stray.jar"));
    String astray = all.replace(home.resolve("sdk/keel-testkit.jar").toString(), stray.toString());
    assertThatThrownBy(() -> test(java, astray))
        .hasMessageContaining("stray.jar cannot find the engine; use it where it is");
  }

  private static String test(Path java, String classPath, String... options) {
    List<String> command = new ArrayList<>(List.of(java.resolve("bin/java").toString()));
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", classPath, "game.GameTest"));
    return Display.execute(Map.of(), command.toArray(String[]::new));
  }

  /** Returns the class path with the new classes in it. */
  private String compile(String file, String source, String output, String classPath)
      throws IOException {
    String classes = project.resolve(output).toString();
    String path = write(file, source).toString();
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                messages,
                "-Xlint:path",
                "-Werror",
                "-encoding",
                "UTF-8",
                "-cp",
                classPath,
                "-d",
                classes,
                path);
    assertThat(status).as(() -> messages.toString(UTF_8)).isZero();
    return classes + File.pathSeparator + classPath;
  }

  private Path write(String file, String text) throws IOException {
    Files.createDirectories(project.resolve(file).getParent());
    return Files.writeString(project.resolve(file), text);
  }

  private static String junit() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(jar -> jar.matches(".*(junit-|opentest4j|apiguardian)[^/]*\\.jar"))
        .collect(Collectors.joining(File.pathSeparator));
  }
}
