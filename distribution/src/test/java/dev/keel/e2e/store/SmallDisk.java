package dev.keel.e2e.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A folder that really fills up: a tmpfs where one can be mounted, else a limit on a file's size.
 */
final class SmallDisk implements AutoCloseable {
  static final int BYTES = 16 << 20;

  private final Path folder;
  private final boolean mounted;

  private SmallDisk(Path folder, boolean mounted) {
    this.folder = folder;
    this.mounted = mounted;
  }

  static SmallDisk at(Path folder) throws IOException {
    Files.createDirectories(folder);
    return new SmallDisk(
        folder,
        succeeds("mount", "-t", "tmpfs", "-o", "size=" + BYTES, "tmpfs", folder.toString()));
  }

  Keel.Builder limit(Keel.Builder engine) {
    return mounted
        ? engine
        : engine.through("sh", "-c", "ulimit -f " + BYTES / 512 + " && exec \"$@\"", "sh");
  }

  /** The system's words for it. */
  String error() {
    return mounted ? "No space left on device" : "File too large";
  }

  @Override
  public void close() throws IOException {
    assertThat(!mounted || succeeds("umount", folder.toString())).isTrue();
  }

  private static boolean succeeds(String... command) throws IOException {
    return new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .onExit()
            .join()
            .exitValue()
        == 0;
  }
}
