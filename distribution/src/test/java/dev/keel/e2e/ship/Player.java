package dev.keel.e2e.ship;

import dev.keel.e2e.Keel;
import java.nio.file.Path;

/** Starts a packaged game as on a computer that has no Java. */
final class Player {
  private Player() {}

  /** In {@code folder}, whose {@code home} is the home folder, with an empty PATH. */
  static Keel.Builder start(Path folder, Path launcher, String... arguments) {
    // The harness puts Keel's own launcher before the arguments, where it becomes $0.
    return Keel.command(folder, arguments)
        .through("/bin/sh", "-c", "exec \"$LAUNCHER\" \"$@\"")
        .env("LAUNCHER", launcher.toString())
        .env("PATH", folder.resolve("no-programs").toString())
        .env("JAVA_HOME", folder.resolve("no-java").toString())
        .env("XDG_CACHE_HOME", "");
  }

  /** The same with no cache to write to, which spares the making of a class-data archive. */
  static Keel.Builder withoutCache(Path folder, Path launcher, String... arguments) {
    return start(folder, launcher, arguments).env("XDG_CACHE_HOME", "/dev/null/cache");
  }
}
