package dev.keel.e2e;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A class-data archive of the installation under test, which saves each launch a third of its
 * start.
 */
final class ClassData {
  private static final String OPTION = make();

  private ClassData() {}

  /** Makes the archive on the first call. It is empty where Java cannot make one. */
  static String option() {
    return OPTION;
  }

  /**
   * Anew for each JVM that runs tests: Java tells a changed jar by a date that builds keep fixed.
   */
  private static String make() {
    try {
      Path folder = Files.createTempDirectory(Keel.HOME.getParent(), "class-data-");
      Path archive = folder.resolve("keel.jsa");
      archive.toFile().deleteOnExit();
      Keel.demo(folder)
          .with("--headless", "--fixed-step", "--frames=10")
          .env("KEEL_JAVA_OPTS", "-XX:ArchiveClassesAtExit=keel.jsa")
          .withoutClassData()
          .finish();
      // The launcher splits its options at spaces.
      boolean usable = Files.exists(archive) && !archive.toString().matches("(?s).*\\s.*");
      return usable ? "-XX:SharedArchiveFile=" + archive + " " : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
