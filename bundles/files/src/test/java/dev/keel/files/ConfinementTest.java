package dev.keel.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConfinementTest {
  private static final List<String> PARTS =
      List.of(
          "..", "..", ".", "", "d", "d", "a", "secret", "user", "out", "in", "leak", "gone", "A");

  /** All that a file is reached by, in a naive model of the folder that {@link #furnish} makes. */
  private static final Set<String> READABLE = Set.of("a", "d/a", "in/a");

  private static void furnish(Rig rig) throws IOException {
    rig.write("data/user/a", "inside");
    rig.write("data/user/d/a", "inside");
    Path secret = rig.write("data/secret", "outside");
    rig.write("data/user2/a", "outside");
    Path user = rig.data.resolve("user");
    Files.createSymbolicLink(user.resolve("in"), Path.of("d"));
    Files.createSymbolicLink(user.resolve("out"), Path.of("../user2"));
    Files.createSymbolicLink(user.resolve("leak"), secret);
    Files.createSymbolicLink(user.resolve("gone"), Path.of("../made"));
  }

  @Property(seed = "1", tries = 40)
  void noPathReadsOrWritesOutsideItsMount(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    try (Rig rig = new Rig()) {
      furnish(rig);
      for (int n = 0; n < 200; n++) {
        List<String> parts = randomParts(random);
        String uri = uri(parts, random);
        assertThat(rig.read(uri).equals("inside")).as(uri).isEqualTo(isReadable(parts));
        assertThat(rig.read(uri)).as(uri).isNotEqualTo("outside");
      }
      for (int n = 0; n < 60; n++) {
        String uri = uri(randomParts(random), random);
        try {
          switch (random.nextInt(4)) {
            case 0 -> rig.files.writeText(uri, "written");
            case 1 -> rig.files.append(uri).write('!');
            case 2 -> rig.files.makeFolder(uri);
            default -> rig.files.delete(uri);
          }
        } catch (IOException e) {
          assertThat(e).hasMessageContaining("user://");
        }
      }
      OpenFiles.revokeAll(rig.lasting.streams());
      assertThat(rig.data.toFile().list()).containsExactlyInAnyOrder("user", "user2", "secret");
      assertThat(rig.data.resolve("user2").toFile().list()).containsExactly("a");
      assertThat(rig.data.resolve("user2/a")).hasContent("outside");
      assertThat(rig.data.resolve("secret")).hasContent("outside");
    }
  }

  @Test
  void aLinkThatLeavesIsNamedAndNotListed() throws IOException {
    try (Rig rig = new Rig()) {
      furnish(rig);
      assertThat(rig.read("user://out/a")).isEqualTo("user://out/a: a link leads out of its mount");
      assertThat(rig.read("user://gone")).isEqualTo("user://gone: a link leads nowhere");
      assertThat(rig.list("user://")).containsExactly("user://a", "user://d", "user://in");
      rig.files.mount("linked://", rig.data.resolve("user/out"), 1);
      assertThat(rig.read("linked://a")).as("the source itself may be a link").isEqualTo("outside");
    }
  }

  private static List<String> randomParts(Random random) {
    return random.ints(1 + random.nextInt(4), 0, PARTS.size()).mapToObj(PARTS::get).toList();
  }

  private static String uri(List<String> parts, Random random) {
    return "user://" + String.join(random.nextBoolean() ? "/" : "\\", parts);
  }

  private static boolean isReadable(List<String> parts) {
    String path = Path.of(String.join("/", parts)).normalize().toString();
    return READABLE.contains(path);
  }
}
