package dev.keel.tools.ship;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.support.TextFiles;
import dev.keel.tools.ToolException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * An unpacked JDK of any platform, as its {@code release} file describes it.
 *
 * @param version such as {@code 17.0.15}
 */
record Jdk(Path home, Target platform, String version, Set<String> modules) {

  static Jdk running() throws IOException, ToolException {
    return at(Path.of(System.getProperty("java.home")));
  }

  static Jdk at(Path given) throws IOException, ToolException {
    Path folder = given.toAbsolutePath().normalize();
    String problem =
        Files.isDirectory(folder)
            ? " is not a JDK: it has no file named release"
            : Files.exists(folder)
                ? " is a file; unpack the JDK and name its folder"
                : " is missing";
    Path home =
        Stream.of(folder, folder.resolve("Contents/Home"))
            .filter(place -> Files.isRegularFile(place.resolve("release")))
            .findFirst()
            .orElseThrow(() -> new ToolException(folder + problem));
    Path file = home.resolve("release");
    Properties release = new Properties();
    release.load(new StringReader(TextFiles.read(file).replaceAll("[\"\\\\]", "")));
    String version = release.getProperty("JAVA_VERSION", "").strip();
    String system = release.getProperty("OS_NAME", "").strip();
    String processor = release.getProperty("OS_ARCH", "").strip();
    if (!version.matches("\\d{1,4}(\\D.*)?") || system.isEmpty() || processor.isEmpty()) {
      throw new ToolException(
          file + ": JAVA_VERSION, OS_NAME or OS_ARCH is missing, so this is not a whole JDK");
    }
    String unknown = home + " is for " + system + " on " + processor + ", where Keel does not run";
    return new Jdk(
        home,
        Target.of(system, processor).orElseThrow(() -> new ToolException(unknown)),
        version,
        new TreeSet<>(List.of(release.getProperty("MODULES", "").strip().split("\\s+", -1))));
  }

  int feature() {
    return Integer.parseInt(version.replaceFirst("\\D.*", ""));
  }

  boolean runsHere() {
    return Target.host().filter(platform::equals).isPresent();
  }

  boolean hasJmods() {
    return Files.isRegularFile(home.resolve("jmods/java.base.jmod"));
  }

  Path tool(String name) {
    return home.resolve("bin").resolve(platform.isWindows() ? name + ".exe" : name);
  }

  /**
   * Runs one of its tools.
   *
   * @param remedy ends the message if it fails
   */
  void run(String tool, List<String> arguments, String remedy) throws IOException, ToolException {
    List<String> command = new ArrayList<>(List.of(tool(tool).toString()));
    // The tools change the case of names by the rules of the locale.
    command.addAll(List.of("-J-Duser.language=en", "-J-Duser.country=US"));
    command.addAll(List.of("-J-XX:+UseSerialGC", "-J-XX:TieredStopAtLevel=1"));
    command.addAll(arguments);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      process.getOutputStream().close();
      String said = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      if (process.waitFor() != 0) {
        throw new ToolException(tool(tool) + " failed:\n" + said + "\n" + remedy);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ToolException(tool + " was interrupted", e);
    } finally {
      process.destroy();
    }
  }
}
