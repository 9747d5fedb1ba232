package dev.keel.e2e.journey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A user's shell. It has a home folder of its own, and the Maven of the build that runs it. */
final class Terminal {
  /** What a command printed on both streams, and how it ended. */
  record Result(int status, String output) {}

  private final Path scratch;
  private final Map<String, String> environment = new HashMap<>();

  /**
   * @param scratch for its own files
   */
  Terminal(Path scratch) throws IOException {
    this.scratch = Files.createDirectories(scratch);
    environment.put("HOME", Files.createDirectories(scratch.resolve("home")).toString());
    environment.put("JAVA_HOME", System.getProperty("keel.java", System.getProperty("java.home")));
    environment.put(
        "KEEL_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Duser.language=de -Duser.country=DE");
    environment.put("PATH", System.getenv("PATH"));
    Path bin = Files.createDirectories(scratch.resolve("bin"));
    Path maven = Files.writeString(bin.resolve("mvn"), OuterMaven.script());
    assertThat(maven.toFile().setExecutable(true)).isTrue();
    addToPath(bin);
  }

  void addToPath(Path folder) {
    environment.put("PATH", folder + ":" + environment.get("PATH"));
  }

  /** Runs a command line that has to succeed, and returns what it printed. */
  String run(Path folder, String line) throws IOException, InterruptedException {
    Result result = attempt(folder, line);
    assertThat(result.status()).as("%s%n%s", line, result.output()).isZero();
    return result.output();
  }

  Result attempt(Path folder, String line) throws IOException, InterruptedException {
    Path log = Files.createTempFile(scratch, "command", ".log");
    ProcessBuilder command =
        new ProcessBuilder("sh", "-ec", line)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    command
        .environment()
        .keySet()
        .removeIf(name -> name.matches("KEEL_.*|GIT_.*|XDG_.*|.*DISPLAY"));
    command.environment().putAll(environment);
    Process process = command.start();
    process.getOutputStream().close();
    if (!process.waitFor(10, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError(line + " did not end:\n" + Files.readString(log));
    }
    return new Result(process.exitValue(), Files.readString(log));
  }

  /** A command that goes on running, such as a game. */
  Keel.Builder launch(Path folder, String line) {
    // The harness appends its own launcher, which the shell takes as its $0 and ignores.
    Keel.Builder builder = Keel.command(folder).through("sh", "-c", "exec " + line);
    environment.forEach(builder::env);
    return builder;
  }

  static String quote(Object word) {
    return "'" + word.toString().replace("'", "'\\''") + "'";
  }
}
