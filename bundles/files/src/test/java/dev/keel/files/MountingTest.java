package dev.keel.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigUtil;
import dev.keel.api.files.Mount;
import dev.keel.api.files.MountInfo;
import dev.keel.api.host.InstalledJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MountingTest extends WithRig {
  private InstalledJar jar(String name, boolean engine, Zip content) throws IOException {
    Path copy = rig.write(name + "-copy.jar", content.bytes());
    return new InstalledJar(
        new Rig.Bundle(name), rig.plugins.resolve(name + ".jar"), copy, engine, List.of());
  }

  private List<String> servers(String uri) {
    return rig.files.mountsOf(uri).stream().map(m -> m.source().getFileName().toString()).toList();
  }

  @Test
  void theDefaultOrderRunsFromTheEngineUpToTheSettings() throws IOException {
    rig.jars =
        List.of(
            jar("early", false, Zip.of("assets/a", "", "assets/pack.conf", "priority = 50")),
            jar("game", false, Zip.of("assets/a", "", "application.conf", "", "Game.class", "")),
            jar("mod", false, Zip.of("assets/a", "")),
            jar("plain", false, Zip.of("a", "")),
            jar("text", true, Zip.of("assets/a", "")));
    for (String name : List.of("Patch10.ZIP", "patch9.zip", "._patch.zip", "patch.zip.part")) {
      rig.write("plugins/" + name, Zip.of("a", "").bytes());
    }
    rig.write("data/assets/a", "");
    rig.configure("mounts = " + ConfigUtil.quoteString(rig.write("art/a", "").getParent() + ""));
    assertThat(servers("a"))
        .containsExactly(
            "art",
            "assets",
            "Patch10.ZIP",
            "patch9.zip",
            "mod.jar",
            "game.jar",
            "early.jar",
            "text.jar");
    assertThat(rig.files.exists("Game.class")).isFalse();
    rig.configure("packs = false, dataAssets = false");
    assertThat(servers("a")).containsExactly("mod.jar", "game.jar", "early.jar", "text.jar");
    assertThat(rig.notices).isEmpty();
  }

  @Test
  void aPackagedGameKeepsItsAssetsWhenPacksAreTurnedOff() throws IOException {
    rig.write("shipped/assets.zip", Zip.of("a", "").bytes());
    rig.write("plugins/mod.zip", Zip.of("a", "").bytes());
    rig.configure("packs = false");
    assertThat(servers("a")).containsExactly("assets.zip");
  }

  @Test
  void aNewJarCountsFromTheVeryNextCall() throws IOException {
    long before = rig.files.changes();
    rig.jars = List.of(jar("game", false, Zip.of("assets/a", "one")));
    assertThat(rig.files.changes()).isNotEqualTo(before);
    assertThat(rig.read("a")).isEqualTo("one");
    long settled = rig.files.changes();
    rig.mounts.freshTable();
    assertThat(rig.files.changes()).isEqualTo(settled);
  }

  @Test
  void askingAgainGivesTheSameMountWithTheNewPriority() throws IOException {
    Mount first = rig.mount(Zip.of("a", "one"));
    rig.write("pack.zip", "damaged meanwhile");
    rig.swap();
    assertThat(rig.files.mount("ASSETS://", rig.root.resolve("./pack.zip"), 7)).isSameAs(first);
    assertThat(rig.files.mountsOf("a")).extracting(MountInfo::priority).containsExactly(7);
    assertThat(rig.read("a")).isEqualTo("one");
  }

  @Test
  void aMountIsItsOwnersUntilThatIsRemoved() throws IOException {
    Rig.Bundle mod = new Rig.Bundle("mod");
    Mount mount = rig.filesOf(mod).mount("assets://", rig.write("mod/a", "").getParent(), 1);
    assertThatThrownBy(() -> rig.files.unmount(mount)).hasMessageEndingWith("mod owns it");
    assertThat(rig.files.exists("a")).isTrue();
    rig.remove(mod);
    assertThat(rig.files.exists("a")).isFalse();
  }

  @Test
  void aWrongSourceIsRefusedAtOnce() throws IOException {
    assertThatThrownBy(() -> rig.files.mount("assets://", rig.root.resolve("none"), 1))
        .hasMessageEndingWith("none: no such file or folder");
    Path file = rig.write("file", "");
    assertThatThrownBy(() -> rig.files.mountPacks("assets://", file, 1))
        .hasMessageEndingWith("file: not a folder");
    assertThat(rig.lasting.mounts()).isEmpty();
  }

  @Test
  void everyPackInAFolderIsMountedWhateverIsWrongWithOne() throws IOException {
    rig.write("dlc/a.zip", Zip.of("a", "a", "pack.conf", "priority = 9").bytes());
    rig.write("dlc/b.zip", Zip.of("a", "b", "pack.conf", "\npriority = high").bytes());
    rig.write("dlc/c.zip", "not a zip");
    Mount all = rig.files.mountPacks("dlc://", rig.root.resolve("dlc"), 1);
    assertThat(servers("dlc://a")).containsExactly("a.zip", "b.zip");
    assertThat(rig.notices).hasSize(2);
    assertThat(rig.notices.get(0)).contains("b.zip: pack.conf: line 2: priority");
    assertThat(rig.notices.get(1)).contains("c.zip: not a whole zip file", "it is not mounted");
    assertThat(rig.files.unmount(all)).isTrue();
    assertThat(rig.files.unmount(all)).isFalse();
    assertThat(rig.read("dlc://a")).isEqualTo("dlc://a: nothing is mounted on dlc://");
  }

  @Test
  void aWrongItemInTheSettingsGetsOneMessageAndSparesTheOthers() throws IOException {
    String out = ConfigUtil.quoteString(rig.root.resolve("out").toString());
    rig.configure(
        ("mounts = [{ path = " + out + ", at = \"out://\", mode = writable }\n")
            + "{ pth = a }\n{ path = a, mode = rw }\n[]\nno-such-folder]");
    rig.files.writeText("out://a", "a");
    rig.swap();
    assertThat(rig.read("out://a")).isEqualTo("a");
    assertThat(rig.notices)
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .endsWith(
                        "no-such-folder: no such file or folder; it is mounted when it appears"),
            line ->
                assertThat(line)
                    .endsWith("line 2: files.mounts: unknown key \"pth\"; did you mean path?"),
            line -> assertThat(line).contains("line 3: files.mounts: mode must be"),
            line -> assertThat(line).contains("line 4: files.mounts: an item is a path"));
  }

  @Property(seed = "1", tries = 30)
  void theHighestMountServesWhateverTheHistory(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> paths = List.of("a", "b", "d/a", "d/b", "d/d/a", "d/d/d/a");
    record Asked(int source, String at) {}
    try (Rig real = new Rig()) {
      List<List<String>> contents = new ArrayList<>();
      for (int source = 0; source < 4; source++) {
        contents.add(paths.stream().filter(path -> random.nextBoolean()).toList());
        Zip zip = new Zip();
        Files.createDirectory(real.root.resolve("s" + source));
        for (String path : contents.get(source)) {
          real.write("s" + source + "/" + path, source + path);
          zip.stored(path, (source + path).getBytes(UTF_8));
        }
        real.write("s" + source + ".zip", zip.bytes());
      }
      Map<Asked, Integer> model = new HashMap<>();
      for (int step = 0; step < 30; step++) {
        Asked asked = new Asked(random.nextInt(4), random.nextBoolean() ? "" : "d/");
        Path source = real.root.resolve("s" + asked.source + (asked.source % 2 == 0 ? "" : ".zip"));
        model.put(asked, random.nextInt(3));
        Mount mount = real.files.mount("assets://" + asked.at, source, model.get(asked));
        if (random.nextInt(3) == 0) {
          model.remove(asked);
          real.files.unmount(mount);
        }
        if (random.nextInt(4) == 0) {
          real.swap();
        }
        for (String path : paths) {
          Optional<String> expected =
              model.keySet().stream()
                  .filter(a -> path.startsWith(a.at))
                  .filter(a -> contents.get(a.source).contains(path.substring(a.at.length())))
                  .max(
                      Comparator.<Asked>comparingInt(model::get)
                          .thenComparing(Asked::source)
                          .thenComparing(Asked::at))
                  .map(a -> a.source + path.substring(a.at.length()));
          assertThat(real.files.exists(path) ? Optional.of(real.read(path)) : Optional.empty())
              .isEqualTo(expected);
          assertThat(real.files.exists("d") && real.list("d").contains("assets://" + path))
              .isEqualTo(expected.isPresent() && path.matches("d/[ab]"));
        }
      }
    }
  }
}
