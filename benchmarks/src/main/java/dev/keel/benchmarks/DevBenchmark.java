package dev.keel.benchmarks;

import dev.keel.benchmarks.Games.Edit;
import dev.keel.benchmarks.Games.Save;
import dev.keel.benchmarks.probe.EditProbe;
import dev.keel.benchmarks.probe.Percentiles;
import dev.keel.fixtures.JarBuilder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times a save until the first frame of the new code: under {@code keel dev}, and with {@code
 * javac} and a restart for the same game on libGDX. One clock, outside both, times both.
 */
public final class DevBenchmark {
  private static final int SAVES = 21;
  private static final int RESTARTS = 5;
  private static final int SETTLE_MILLIS = 5000;
  private static final int PAUSE_MILLIS = 1000;
  private static final int TARGET_MILLIS = 400;
  private static final int TARGET_FACTOR = 5;
  private static final Path LIBGDX =
      Path.of("benchmarks/libgdx/target/dependency").toAbsolutePath();

  /**
   * @param isLocal whether compiling the edited file alone gives the right program
   */
  private record Subject(String label, boolean isTemplate, boolean isLocal, Edit edit) {}

  private static final List<Subject> SUBJECTS =
      List.of(
          new Subject("the template, a method's body", true, true, Games::editTemplate),
          new Subject(
              Games.CLASSES + " classes, a method's body", false, true, Games::editCreature),
          new Subject(
              Games.CLASSES + " classes, a constant that " + Games.INLINERS + " inline",
              false,
              false,
              Games::editConstant));

  private final Path home;
  private final Path folder;
  private final Subject subject;
  private final boolean noOp;
  private int edits;

  private DevBenchmark(Path home, Path folder, Subject subject, boolean noOp) {
    this.home = home;
    this.folder = folder;
    this.subject = subject;
    this.noOp = noOp;
  }

  /** Takes the distribution's folder. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path home = Path.of(args[0]).toAbsolutePath();
    Bench.describeMachine();
    for (boolean noOp : new boolean[] {false, true}) {
      for (Subject subject : SUBJECTS) {
        System.out.println("\n" + subject.label() + (noOp ? ", Mesa's no-op driver" : ""));
        try (Bench bench = new Bench(home)) {
          new DevBenchmark(home, bench.folder, subject, noOp).compare();
        }
      }
    }
  }

  private void compare() throws IOException, InterruptedException {
    double keel = measureKeel(project("keel", true));
    Path peer = project("libgdx", false);
    measureLibGdx(peer, true, keel);
    if (subject.isLocal()) {
      measureLibGdx(peer, false, keel);
    }
  }

  private Path project(String engine, boolean forKeel) throws IOException, InterruptedException {
    Path project = Files.createDirectories(folder.resolve(engine)).resolve("boat");
    if (!subject.isTemplate()) {
      Games.generate(project, forKeel);
      return project;
    }
    complete(folder, List.of(home.resolve("bin/keel").toString(), "new", project.toString()));
    if (forKeel) {
      Games.markTemplate(project);
    } else {
      Games.portTemplate(project);
    }
    return project;
  }

  private double measureKeel(Path project) throws IOException, InterruptedException {
    JarBuilder.plugin(EditProbe.class).writeTo(folder.resolve("plugins/probe.jar"));
    List<String> command =
        List.of(
            home.resolve("bin/keel").toString(),
            "dev",
            "--data=" + folder,
            "-Dwindow.vsync=false",
            "-Dloop.focusedLimit=60",
            "-Dloop.unfocusedLimit=60");
    subject.edit().prepare(project, ++edits).write();
    List<Long> times = new ArrayList<>();
    try (Child keel = new Child(project, noOp, command)) {
      keel.await("showing " + edits);
      keel.heard.clear();
      Thread.sleep(SETTLE_MILLIS);
      for (int i = 0; i < SAVES; i++) {
        Save save = subject.edit().prepare(project, ++edits);
        long began = System.nanoTime();
        save.write();
        keel.await("showing " + edits);
        times.add(System.nanoTime() - began);
        Thread.sleep(PAUSE_MILLIS);
      }
      double median = Percentiles.millis(times, 50);
      System.out.printf(
          Locale.ROOT,
          "  keel dev: median %.0f ms, %.2f of the %d ms target; p90 %.0f ms; first %.0f ms%n"
              + "    by its own account: build %.0f ms, swap %.0f ms%n",
          median,
          median / TARGET_MILLIS,
          TARGET_MILLIS,
          Percentiles.millis(times, 90),
          times.get(0) / 1e6,
          reported("Built", keel.heard),
          reported("Swapped", keel.heard));
      return median;
    }
  }

  private void measureLibGdx(Path project, boolean allFiles, double keel)
      throws IOException, InterruptedException {
    String classPath = String.join(File.pathSeparator, "classes", LIBGDX + "/*", joml());
    String launcher = (subject.isTemplate() ? "boat" : "game") + ".Launcher";
    List<String> java = new ArrayList<>(List.of(tool("java"), "-cp", classPath, launcher));
    if (System.getProperty("os.name").startsWith("Mac")) {
      java.add(1, "-XstartOnFirstThread");
    }
    List<Long> times = new ArrayList<>();
    List<Long> compiles = new ArrayList<>();
    // The first round fills the system's caches and unpacks the natives.
    for (int i = -1; i < RESTARTS; i++) {
      Save save = subject.edit().prepare(project, ++edits);
      List<String> javac = new ArrayList<>(List.of(tool("javac"), "-g", "-proc:none"));
      javac.addAll(List.of("-cp", classPath, "-d", "classes"));
      javac.addAll(allFiles ? sourcesOf(project) : List.of(save.file().toString()));
      long began = System.nanoTime();
      save.write();
      complete(project, javac);
      long compiled = System.nanoTime();
      try (Child game = new Child(project, noOp, java)) {
        game.await("showing " + edits);
        if (i >= 0) {
          times.add(System.nanoTime() - began);
          compiles.add(compiled - began);
        }
        game.awaitSuccess();
      }
    }
    double median = Percentiles.millis(times, 50);
    System.out.printf(
        Locale.ROOT,
        "  libGDX, javac of %s: median %.0f ms (javac %.0f ms); Keel is %.1f times faster (target %d)%n",
        allFiles ? "all files" : "that file",
        median,
        Percentiles.millis(compiles, 50),
        median / keel,
        TARGET_FACTOR);
  }

  /** The median of the times in the engine's lines that start with a word. */
  private static double reported(String word, List<String> lines) {
    Pattern time = Pattern.compile(word + " \\S+ in ([\\d.]+) ms");
    return Percentiles.millis(
        lines.stream()
            .map(time::matcher)
            .filter(Matcher::lookingAt)
            .map(found -> (long) (Double.parseDouble(found.group(1)) * 1e6))
            .toList(),
        50);
  }

  private void complete(Path where, List<String> command) throws IOException, InterruptedException {
    try (Child child = new Child(where, noOp, command)) {
      child.awaitSuccess();
    }
  }

  /** The template's rules use it. */
  private static String joml() {
    return JarBuilder.locationOf(org.joml.Math.class).toString();
  }

  private static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  private static List<String> sourcesOf(Path project) throws IOException {
    try (Stream<Path> files = Files.walk(project.resolve("src/main/java"))) {
      return files.map(Path::toString).filter(name -> name.endsWith(".java")).toList();
    }
  }
}
