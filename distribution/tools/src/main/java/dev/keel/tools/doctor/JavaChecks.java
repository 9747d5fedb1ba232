package dev.keel.tools.doctor;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The Java that Keel runs on, and the tools that its commands need. */
final class JavaChecks {
  private static final String GET_A_JDK =
      "Install a JDK of version 17 or later, and set JAVA_HOME to it.";

  private JavaChecks() {}

  static void run(Consumer<Finding> report) {
    Path home = Path.of(System.getProperty("java.home"));
    String vendor = System.getProperty("java.vendor");
    report.accept(Finding.ok("Java", Runtime.version() + " by " + vendor + ", in " + home));
    report.accept(
        has("jdk.compiler")
            ? Finding.ok("Compiler", "keel dev and keel package can compile")
            : Finding.warn(
                "Compiler",
                "this is only a JRE, and keel dev and keel package need a JDK",
                GET_A_JDK));
    report.accept(linker(home));
    report.accept(maven());
  }

  private static Finding linker(Path home) {
    if (!has("jdk.jlink")) {
      return Finding.warn("Linker", "there is no jlink, so a package gets no runtime", GET_A_JDK);
    } else if (!Files.isDirectory(home.resolve("jmods")) && !linksFromItsOwnImage()) {
      return Finding.warn(
          "Linker",
          "this JDK has no jmods folder, so a package gets no runtime",
          "Install its jmods, which some systems have as a package of their own, or another JDK.");
    }
    return Finding.ok("Linker", "keel package can make a runtime");
  }

  /** A JDK from 24 on may be built to need no jmods, and then lists what to take from itself. */
  private static boolean linksFromItsOwnImage() {
    Path image = Path.of(URI.create("jrt:/jdk.jlink"));
    return Files.exists(image.resolve("jdk/tools/jlink/internal/runtimelink/diff_java.base"));
  }

  private static Finding maven() {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Stream.of(path.split(File.pathSeparator))
        .flatMap(JavaChecks::mavenIn)
        .findFirst()
        .map(found -> Finding.ok("Maven", found.toString()))
        .orElse(
            Finding.warn(
                "Maven",
                "mvn is not on the PATH; keel dev and keel package do without it",
                "To run a project's tests, install Maven 3.8 or later, or use an IDE."));
  }

  private static Stream<Path> mavenIn(String folder) {
    try {
      return Stream.of(Path.of(folder, "mvn.cmd"), Path.of(folder, "mvn"))
          .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file));
    } catch (InvalidPathException notAFolder) {
      return Stream.empty();
    }
  }

  private static boolean has(String module) {
    return ModuleLayer.boot().findModule(module).isPresent();
  }
}
