package dev.keel.e2e.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import dev.keel.kernel.Kernel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Felix SCR and its API jars, as they are published, beside a component that knows no Keel plugin.
 */
class DeclarativeServicesIT {
  private static final JarBuilder COMPONENT =
      JarBuilder.library(
              """
              package ds;
              public class Greeter implements java.util.function.Supplier<String> {
                private dev.keel.api.host.Engine engine;
                private volatile dev.keel.api.window.Window window;
                void activate() { System.out.println("activated"); }
                void deactivate() { System.out.println("deactivated"); }
                public String get() { return "Keel " + engine.version() + " is " + window.width() + " wide"; }
              }""")
          .header("Bundle-ManifestVersion", "2")
          .header("Bundle-SymbolicName", "org.example.greeter")
          .header("Import-Package", "dev.keel.api.host,dev.keel.api.window")
          .header("Require-Capability", "osgi.extender;filter:=\"(osgi.extender=osgi.component)\"")
          .header("Service-Component", "OSGI-INF/greeter.xml")
          .file(
              "OSGI-INF/greeter.xml",
              """
              <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="greeter">
                <implementation class="ds.Greeter"/>
                <service><provide interface="java.util.function.Supplier"/></service>
                <reference name="engine" interface="dev.keel.api.host.Engine" field="engine"/>
                <reference name="window" interface="dev.keel.api.window.Window" field="window"/>
              </scr:component>""");

  @TempDir Path folder;

  @Test
  void aComponentSeesKeelsServicesAndPublishesOne() throws IOException {
    Sources.jar(
            "Game",
            "@Keep int taps;",
            """
            Input input = c.require(Input.class);
            var greeter = c.require(java.util.function.Supplier.class);
            c.onUpdate(d -> { if (input.wasPressed(Key.G)) say(++taps + ": " + greeter.get()); });""")
        .writeTo(folder.resolve("plugins/game.jar"));
    try (Display display = new Display();
        Keel keel = Keel.run(folder).on(display).with("-Dwindow.width=640").start();
        Stream<Path> scr = Files.list(Path.of("target/scr"))) {
      keel.await("demo.Game is waiting");
      display.focus(keel);
      for (Path jar : scr.toList()) {
        Files.copy(jar, keel.plugins().resolve(jar.getFileName()));
      }
      keel.await("^Added org.apache.felix.scr");
      COMPONENT.writeTo(keel.plugins().resolve("greeter.jar"));
      keel.await("^Added org.example.greeter");
      assertThat(keel.ask("k.services"))
          .anyMatch(
              line -> line.matches("java.util.function.Supplier +org.example.greeter +demo.Game"));

      int taps = 0;
      for (String bundle : List.of("window-glfw", "org.example.greeter", "org.apache.felix.scr")) {
        assertThat(keel.ask("k.reload " + bundle))
            .contains("deactivated", "activated")
            .noneMatch(line -> line.contains("waiting"));
        display.xdotool("key", "g");
        keel.await("^" + ++taps + ": Keel " + Kernel.version() + " is 640 wide$");
      }
      assertThat(keel.ask("k.leaks")).containsExactly("No retired class loader is alive.");
      assertThat(keel.quit()).isZero();
      assertThat(keel.errors()).isEmpty();
    }
  }
}
