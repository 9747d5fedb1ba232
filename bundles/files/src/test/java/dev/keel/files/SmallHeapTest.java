package dev.keel.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;

/** Files that are within the limits, read by a Java of its own that has too little memory. */
class SmallHeapTest extends WithRig {
  private static final String NO_MEMORY = "too large for the memory that is left";

  @Test
  void runningOutOfMemoryIsAnErrorForThatOneFile() throws Exception {
    Zip many = new Zip();
    for (int i = 0; i < 100_000; i++) {
      many.stored("a long name ".repeat(10) + i, new byte[0]);
    }
    rig.write("many.zip", many.zip64().bytes());
    rig.write("large.zip", new Zip().stored("b", new byte[40 << 20]).bytes());
    rig.write("fits.txt", "a".repeat(7 << 20));
    rig.write("large.txt", "a".repeat(15 << 20) + "\u20ac");
    rig.write("large.json", "[" + "{},".repeat(1_000_000) + "0]");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Reader.class.getName(),
                rig.root.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(output).isZero();
  }

  static final class Reader {
    private Reader() {}

    public static void main(String[] arguments) throws IOException {
      Path made = Path.of(arguments[0]);
      try (Rig rig = new Rig()) {
        rig.files.mount("assets://", made, 1);
        assertThat(rig.files.readText("fits.txt").length()).isEqualTo(7 << 20);
        assertThat(rig.read("large.txt")).isEqualTo("assets://large.txt: " + NO_MEMORY);
        assertThatThrownBy(() -> rig.files.readJson("large.json"))
            .hasMessage("assets://large.json: " + NO_MEMORY);
        assertThatThrownBy(() -> rig.files.readConfig("large.json"))
            .hasMessage("assets://large.json: " + NO_MEMORY);

        Path pack = rig.write("plugins/mod.zip", Zip.of("a", "old").bytes());
        rig.mounts.freshTable();
        Files.copy(made.resolve("many.zip"), pack, StandardCopyOption.REPLACE_EXISTING);
        rig.mounts.freshTable();
        assertThat(rig.notices).last().asString().contains(NO_MEMORY);
        assertThat(rig.read("a")).isEqualTo("old");

        Files.copy(made.resolve("large.zip"), pack, StandardCopyOption.REPLACE_EXISTING);
        rig.mounts.freshTable();
        assertThat(rig.list("")).contains("assets://b");
      }
    }
  }
}
