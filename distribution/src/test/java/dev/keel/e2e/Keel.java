package dev.keel.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged distribution, running as a process. Every wait fails with its output. */
public final class Keel implements AutoCloseable {
  /** The unpacked distribution. */
  public static final Path HOME = Path.of("target", "keel").toAbsolutePath();

  static final Duration PATIENCE = Duration.ofSeconds(90);

  /** A launch is over before the optimising compiler has earned its time, which is half of all. */
  private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1 ";

  /** A command line that is being put together. */
  public static final class Builder {
    private final Path folder;
    private final List<String> arguments = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>();
    private final List<String> wrapper = new ArrayList<>();
    private Path home = HOME;
    private String compiler = QUICK_COMPILER;
    private boolean classData = true;

    private Builder(Path folder) {
      this.folder = folder.toAbsolutePath();
    }

    public Builder with(String... more) {
      arguments.addAll(List.of(more));
      return this;
    }

    /** Adds an {@code --exec} for each command. */
    public Builder exec(String... commands) {
      Stream.of(commands).forEach(command -> with("--exec", command));
      return this;
    }

    /**
     * Without this the process has no display. Notices would come and go on the screen that a test
     * reads, so they are off unless a later {@code -D} says otherwise.
     */
    public Builder on(Display display) {
      if (!arguments.isEmpty() && Set.of("run", "demo", "dev").contains(arguments.get(0))) {
        arguments.add(1, "-Dconsole.notices=off");
      }
      return env("DISPLAY", display.name());
    }

    public Builder env(String name, String value) {
      environment.put(name, value);
      return this;
    }

    /** Starts the launcher through another command. */
    public Builder through(String... command) {
      wrapper.addAll(List.of(command));
      return this;
    }

    /** Uses another installation. */
    public Builder from(Path installation) {
      home = installation;
      return this;
    }

    /** Lets the JVM use all its compilers, as it does for a player. */
    public Builder fullyOptimised() {
      compiler = "";
      return this;
    }

    Builder withoutClassData() {
      classData = false;
      return this;
    }

    public Keel start() {
      List<String> command = new ArrayList<>(wrapper);
      command.add(home.resolve("bin/keel").toString());
      command.addAll(arguments);
      ProcessBuilder process = new ProcessBuilder(command).directory(folder.toFile());
      Map<String, String> variables = process.environment();
      variables.keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY", "XDG_DATA_HOME"));
      variables.put("HOME", folder.resolve("home").toString());
      variables.put("JAVA_HOME", System.getProperty("keel.java", System.getProperty("java.home")));
      // One cache for all runs, or each would compile its shaders again.
      variables.put("MESA_SHADER_CACHE_DIR", HOME.resolveSibling("mesa-cache").toString());
      variables.put("KEEL_JAVA_OPTS", "-Duser.language=de -Duser.country=DE");
      variables.putAll(environment);
      boolean isUsual =
          classData
              && home.equals(HOME)
              && wrapper.isEmpty()
              && !environment.containsKey("JAVA_HOME");
      String archive = isUsual ? ClassData.option() : "";
      variables.put("KEEL_JAVA_OPTS", compiler + archive + variables.get("KEEL_JAVA_OPTS"));
      try {
        Files.createDirectories(folder);
        return new Keel(folder, process.start());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** Starts it and waits until it has exited. */
    public Keel finish() {
      try (Keel keel = start()) {
        keel.awaitExit();
        return keel;
      }
    }
  }

  private final Path folder;
  private final Process process;
  private final Lines out;
  private final Lines err;
  private int read;
  private int marks;

  private Keel(Path folder, Process process) {
    this.folder = folder;
    this.process = process;
    out = new Lines(process.getInputStream());
    err = new Lines(process.getErrorStream());
  }

  /**
   * {@code keel run} in {@code folder}, watching its {@code plugins}, with data in {@code data}.
   */
  public static Builder run(Path folder) {
    return withFolders(command(folder, "run"));
  }

  /** Like {@link #run}, for {@code keel demo}. */
  public static Builder demo(Path folder) {
    return withFolders(command(folder, "demo"));
  }

  /** Exactly these arguments, with {@code folder/home} as the home folder. */
  public static Builder command(Path folder, String... arguments) {
    return new Builder(folder).with(arguments);
  }

  /** A jar in the distribution's {@code plugins/}. */
  public static Path shipped(String module) {
    return HOME.resolve("plugins/keel-" + module + ".jar");
  }

  /** Java 25 or later, if one is installed beside this Java. */
  public static Optional<Path> newerJava() throws IOException {
    try (Stream<Path> beside = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      for (Path home : beside.sorted().toList()) {
        Path release = home.resolve("release");
        if (Files.exists(release)
            && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(2[5-9]|[3-9]\\d).*")) {
          return Optional.of(home);
        }
      }
    }
    return Optional.empty();
  }

  /** When each file and folder in a tree was last written. */
  public static Map<Path, FileTime> timesOf(Path root) throws IOException {
    Map<Path, FileTime> times = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList()) {
        times.put(file, Files.getLastModifiedTime(file));
      }
    }
    return times;
  }

  public Path plugins() {
    return folder.resolve("plugins");
  }

  public Path data() {
    return folder.resolve("data");
  }

  public long pid() {
    return process.pid();
  }

  /** Types a line on standard input. */
  public void send(String line) {
    try {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw failure("cannot send " + line);
    }
  }

  public void closeInput() throws IOException {
    process.getOutputStream().close();
  }

  /** Waits for the next line in which {@code regex} is found, passing over those before it. */
  public Matcher await(String regex) {
    Pattern pattern = Pattern.compile(regex);
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    for (String line = out.get(read, deadline); line != null; line = out.get(read, deadline)) {
      read++;
      Matcher matcher = pattern.matcher(line);
      if (matcher.find()) {
        return matcher;
      }
    }
    throw failure("no line with " + regex);
  }

  /** Runs commands to their end, and returns the lines that were printed meanwhile. */
  public List<String> ask(String... commands) {
    mark();
    int first = read;
    Stream.of(commands).forEach(this::send);
    mark();
    return output().subList(first, read - 1);
  }

  /** Standard output so far. */
  public List<String> output() {
    return out.all();
  }

  /** Standard error so far. */
  public List<String> errors() {
    return err.all();
  }

  /** Sends a signal such as {@code TERM}. */
  public void signal(String name) {
    Display.execute(Map.of(), "sh", "-c", "kill -" + name + " " + pid());
  }

  /** Sends {@code e.quit} and returns the exit status. */
  public int quit() {
    send("e.quit");
    return awaitExit();
  }

  /** Returns the exit status. */
  public int awaitExit() {
    try {
      if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        throw failure("it did not exit");
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    out.get(Integer.MAX_VALUE, deadline);
    err.get(Integer.MAX_VALUE, deadline);
    return process.exitValue();
  }

  /** Ends the process if it is still running: in good order if it will, so that it cleans up. */
  @Override
  public void close() {
    process.toHandle().destroy();
    try {
      if (!process.waitFor(10, TimeUnit.SECONDS)) {
        process.destroyForcibly().waitFor();
      }
    } catch (InterruptedException e) {
      process.destroyForcibly();
    }
  }

  @Override
  public String toString() {
    return "output:\n" + String.join("\n", output()) + "\nerrors:\n" + String.join("\n", errors());
  }

  private static Builder withFolders(Builder builder) {
    return builder
        .with("--data", builder.folder.resolve("data").toString())
        .with("--plugins", builder.folder.resolve("plugins").toString());
  }

  private void mark() {
    String mark = "mark-" + ++marks;
    send("c.echo " + mark);
    await("^" + mark + "$");
  }

  private AssertionError failure(String what) {
    return new AssertionError(what + "; " + this);
  }
}
