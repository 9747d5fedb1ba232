package dev.keel.files;

import dev.keel.files.watch.Watcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Each runs with the system's reports, with too few watches, and with polling alone. */
@ParameterizedClass
@ValueSource(ints = {Watcher.MOST_WATCHES, 2, 0})
class WatchingTest extends WithRig {
  private final int watches;
  private long seen = -1;
  private final Map<String, String> cache = new HashMap<>();

  WatchingTest(int watches) {
    this.watches = watches;
  }

  /** Waits as the assets bundle does: it reads again only when the number has moved. */
  private void awaitText(String uri, String text) {
    Rig.await(
        uri + " to be " + text,
        () -> {
          long now = rig.files.changes();
          if (now != seen || !cache.containsKey(uri)) {
            seen = now;
            cache.put(uri, rig.files.exists(uri) ? rig.read(uri) : "missing");
          }
          return cache.get(uri).equals(text);
        });
  }

  @Test
  void everyWayOfSavingIsNoticed() throws IOException {
    rig.watch(watches);
    String uri = "x/y/a";
    awaitText(uri, "missing");
    Path file = rig.write("data/assets/x/y/a", "in new folders");
    awaitText(uri, "in new folders");
    rig.write("data/assets/x/y/a", "in place");
    awaitText(uri, "in place");
    Files.move(rig.write("data/assets/x/y/a~", "renamed"), file, StandardCopyOption.ATOMIC_MOVE);
    awaitText(uri, "renamed");
    Files.move(rig.data.resolve("assets/x"), rig.data.resolve("assets/old"));
    awaitText(uri, "missing");
    awaitText("old/y/a", "renamed");
    rig.write("data/assets/old/y/a", "in a renamed folder");
    awaitText("old/y/a", "in a renamed folder");
    rig.write("export/x/y/a", "a new root");
    Files.move(rig.data.resolve("assets"), rig.root.resolve("backup"));
    Files.move(rig.root.resolve("export"), rig.data.resolve("assets"));
    awaitText(uri, "a new root");
    rig.write("data/assets/x/y/a", "still watched");
    awaitText(uri, "still watched");
    Files.delete(file);
    awaitText(uri, "missing");
  }

  @Test
  void packsComeAndGo() throws IOException {
    rig.watch(watches);
    rig.files.mountPacks("assets://", rig.root.resolve("not/yet"), 1);
    awaitText("a", "missing");
    rig.write("not/yet/a.zip", Zip.of("a", "low").bytes());
    awaitText("a", "low");
    Path pack = rig.write("plugins/a.zip", Zip.of("a", "dropped").bytes());
    awaitText("a", "dropped");
    rig.write("plugins/a.zip", Zip.of("a", "overwritten").bytes());
    awaitText("a", "overwritten");
    Files.delete(pack);
    awaitText("a", "low");
  }

  @Test
  void anEditBetweenTwoVersionsIsNotMissed() throws IOException {
    rig.write("data/assets/a", "one");
    rig.watch(watches);
    awaitText("a", "one");
    rig.swap();
    rig.mounts.table();
    awaitText("a", "one");
    rig.write("data/assets/a", "other");
    rig.watch(watches);
    awaitText("a", "other");
  }
}
