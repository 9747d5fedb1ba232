package dev.keel.tools.ship;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * The script that starts a game. It holds no text of the game's but the slug, so none is quoted.
 */
final class Launcher {
  /** Those of Keel's own launchers that hold for every Java and platform. */
  static final List<String> JAVA_OPTIONS =
      List.of(
          "-XX:+UseG1GC",
          "-XX:+ExplicitGCInvokesConcurrent",
          "-XX:MaxTenuringThreshold=2",
          "-Xms64m",
          "-XX:MaxNewSize=64m",
          "-XX:MaxRAMPercentage=50",
          "-XX:-OmitStackTraceInFastThrow",
          "--add-opens=java.base/java.lang=ALL-UNNAMED",
          "--enable-native-access=ALL-UNNAMED",
          "-Dsun.misc.unsafe.memory.access=allow");

  private static final int BUILD_BYTES = 8;

  private Launcher() {}

  /** What does not depend on the player's Java or folders. */
  static List<String> javaOptions(Target target) {
    List<String> options = new ArrayList<>(JAVA_OPTIONS);
    if (target.isMac()) {
      options.add("-XstartOnFirstThread");
    }
    return options;
  }

  /**
   * @param build tells this package's class path and runtime from any other's
   * @param release the oldest Java that will do
   */
  static String script(Target target, String slug, String build, int release) throws IOException {
    String glue = target.isWindows() ? " " : " \\\n  ";
    String script =
        Tree.resource(target.isWindows() ? "launcher.bat" : "launcher.sh")
            .replace("@OPTIONS@", String.join(glue, javaOptions(target)))
            .replace("@SYSTEM@", target.isMac() ? "macos" : "linux")
            .replace("@SLUG@", slug)
            .replace("@BUILD@", build)
            .replace("@RELEASE@", Integer.toString(release));
    return target.isWindows() ? script.replace("\n", "\r\n") : script;
  }

  /**
   * A hash of all that a class-data archive depends on. Java itself compares only sizes and dates,
   * and every package has the same dates.
   */
  static String build(Path folder) throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (Map.Entry<String, Path> file : Tree.of(folder).entrySet()) {
        if (file.getKey().matches("lib/[^/]+\\.jar|runtime/(release|lib/modules)")) {
          digest.update(file.getKey().getBytes(UTF_8));
          try (InputStream in =
              new DigestInputStream(Files.newInputStream(file.getValue()), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
          }
        }
      }
      return HexFormat.of().formatHex(digest.digest(), 0, BUILD_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
