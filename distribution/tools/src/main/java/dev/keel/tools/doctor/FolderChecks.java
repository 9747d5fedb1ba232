package dev.keel.tools.doctor;

import dev.keel.api.support.TextFiles;
import dev.keel.kernel.Installation;
import dev.keel.kernel.Kernel;
import dev.keel.kernel.jar.JarName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** The installation, and the folders that a game writes to. */
final class FolderChecks {
  private static final long LITTLE_SPACE = 100L << 20;
  private static final String UNPACK = "Unpack Keel again, into an empty folder.";

  private FolderChecks() {}

  static void run(Installation installation, Path data, Consumer<Finding> report) {
    report.accept(installation(installation));
    report.accept(writable("Data folder", data, "name another folder with --data"));
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    String variable = System.getProperty("os.name").startsWith("Windows") ? "TMP" : "TMPDIR";
    report.accept(writable("Temp folder", temporary, "set " + variable + " to another folder"));
  }

  private static Finding installation(Installation installation) {
    Path at = installation.plugins();
    try (Stream<Path> files = Files.list(at)) {
      List<Path> jars = files.filter(JarName::isJar).sorted().toList();
      if (jars.isEmpty()) {
        return Finding.fail("Keel", at + " has no bundles", UNPACK);
      }
      for (Path jar : jars) {
        at = jar;
        new ZipFile(jar.toFile()).close();
      }
      return Finding.ok(
          "Keel",
          Kernel.version() + " with " + jars.size() + " bundles, in " + installation.home());
    } catch (IOException e) {
      return Finding.fail("Keel", at + " cannot be read: " + TextFiles.cause(e), UNPACK);
    }
  }

  /** Tries a file in the folder, or if that is yet to be made, in the nearest one above it. */
  static Finding writable(String topic, Path given, String otherwise) {
    Path folder = given.toAbsolutePath().normalize();
    Path nearest = folder;
    while (!Files.exists(nearest, LinkOption.NOFOLLOW_LINKS) && nearest.getParent() != null) {
      nearest = nearest.getParent();
    }
    if (!Files.isDirectory(nearest)) {
      return Finding.fail(
          topic, nearest + " is not a folder", "Move it away, or " + otherwise + ".");
    }
    try {
      Files.delete(Files.createTempFile(nearest, ".keel-doctor", null));
      long free = Files.getFileStore(nearest).getUsableSpace();
      return free < LITTLE_SPACE
          ? Finding.warn(
              topic,
              folder + " has only " + (free >> 20) + " MiB free",
              "Make room, or " + otherwise + ".")
          : Finding.ok(topic, folder.toString());
    } catch (IOException e) {
      return Finding.fail(
          topic,
          nearest + " cannot be written: " + TextFiles.cause(e),
          "Allow writing there, or " + otherwise + ".");
    }
  }
}
