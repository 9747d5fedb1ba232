package starter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.keel.api.files.VirtualFiles;
import dev.keel.testkit.PluginJar;
import dev.keel.testkit.TestEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Runs the mod in a real engine with no window. To add a game, pass PluginJar.of(itsJar) too. */
class StarterTest {
  @RegisterExtension final TestEngine engine = new TestEngine(PluginJar.project(Starter.class));

  @Test
  void itsBoatIsTheOneThatAGameGets() throws IOException {
    assertArrayEquals(
        Files.readAllBytes(Path.of("assets/sea/boat.png")),
        engine.service(VirtualFiles.class).readBytes("sea/boat.png"));
  }

  @Test
  void gullsShowAndFlyOnThroughAReload() {
    engine.set("mods.@ID@.gulls", 0).step(30);
    byte[] empty = engine.screenshot().bytes();
    float time = engine.kept(Starter.class).time;

    engine.set("mods.@ID@.gulls", 3).reload(Starter.class);

    assertFalse(Arrays.equals(empty, engine.screenshot().bytes()), "the picture is still empty");
    assertTrue(engine.kept(Starter.class).time > time, "their time goes on");
  }
}
