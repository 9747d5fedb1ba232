package dev.keel.e2e.dev;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./keel} calls Maven. Maven and the launcher are scripts here that do nothing. */
class CheckoutScriptIT {
  @TempDir Path folder;
  private Path root;

  @Test
  void itBuildsForAChangedModuleUnlessKeelDevWillCompileThat() throws IOException {
    root = folder.resolve("my keel");
    write("keel", Files.readString(Keel.HOME.resolve("../../../keel")));
    write("tools/mvn", "#!/bin/sh\n");
    write("distribution/target/keel/bin/keel", "#!/bin/sh\n");
    write("pom.xml", "<module>kernel</module>\n<module>bundles</module>\n");
    write("kernel/pom.xml", "");
    write("bundles/pom.xml", "<module>files</module>\n");
    write("bundles/files/pom.xml", "");
    write("bundles/files/src/main/resources/" + JarBuilder.PLUGIN_LIST, "");
    assertThat(builds("run")).isTrue();
    assertThat(builds("run")).isFalse();

    edit("my-game/src/main/java/Game.java");
    edit("bundles/files/src/test/java/FilesTest.java");
    assertThat(builds("run")).isFalse();

    edit("bundles/files/src/main/java/Files.java");
    assertThat(builds("dev", "files")).isFalse();
    assertThat(builds("dev", "--headless", root + "/bundles/files/")).isFalse();
    assertThat(builds("dev", "my-game")).isTrue();

    edit("kernel/src/main/java/Kernel.java");
    assertThat(builds("dev", "files")).isTrue();
  }

  /** Changes a file after a build that was later than every other change. */
  private void edit(String path) throws IOException {
    Instant built = Instant.now().plusSeconds(100);
    Path stamp = root.resolve("distribution/target/built");
    Files.setLastModifiedTime(stamp, FileTime.from(built));
    Files.setLastModifiedTime(write(path, ""), FileTime.from(built.plusSeconds(50)));
  }

  private Path write(String path, String text) throws IOException {
    Path file = root.resolve(path);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    return file;
  }

  private boolean builds(String... arguments) throws IOException {
    String output =
        Display.execute(
            Map.of("PATH", root.resolve("tools") + ":" + System.getenv("PATH")),
            Stream.concat(Stream.of(root + "/keel"), Stream.of(arguments)).toArray(String[]::new));
    if (output.isEmpty()) {
      return false;
    }
    assertThat(output).isEqualTo("Building Keel...");
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
      }
    }
    return true;
  }
}
