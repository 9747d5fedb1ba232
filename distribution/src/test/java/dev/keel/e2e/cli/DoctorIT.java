package dev.keel.e2e.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorIT {
  @TempDir Path folder;

  @Test
  void itNamesWhatWorksAndLeavesNothingBehind() throws IOException {
    Path sound = folder.resolve("alsoft.conf");
    Files.writeString(sound, "drivers=wave\n[wave]\nfile=" + folder.resolve("out.wav") + "\n");
    try (Display display = new Display(800, 600)) {
      Keel keel = doctor().on(display).env("ALSOFT_CONF", sound.toString()).finish();

      assertThat(keel.awaitExit()).isZero();
      assertThat(keel.errors()).isEmpty();
      assertFinding(keel, "ok +Java +\\d+.* in /.*");
      assertFinding(keel, "ok +Compiler .*");
      assertFinding(keel, "ok +Linker .*");
      assertFinding(keel, "ok +Display +X11 " + display.name() + ", 800x600");
      assertFinding(keel, "warn +OpenGL +4\\..* on llvmpipe .*slowly.*", "install its driver");
      assertFinding(keel, "ok +Sound +Wave File Writer");
      assertFinding(keel, "ok +Keel +.* with \\d+ bundles, in " + quoted(Keel.HOME));
      assertFinding(keel, "ok +Data folder +" + quoted(folder.resolve("home/.local/share/Keel")));
      assertThat(folder.toFile().list()).containsOnly("alsoft.conf", "out.wav");
    }
  }

  @Test
  void whatAGameCanDoWithoutIsAWarningWithARemedy() {
    Keel keel =
        doctor()
            .env("ALSOFT_DRIVERS", "none")
            .env("KEEL_JAVA_OPTS", "--limit-modules java.se,jdk.unsupported")
            .finish();

    assertThat(keel.awaitExit()).isZero();
    assertThat(keel.errors()).isEmpty();
    assertFinding(keel, "warn +Compiler +this is only a JRE.*", "JAVA_HOME");
    assertFinding(keel, "warn +Linker .*", "JDK");
    assertFinding(keel, "warn +Display .*DISPLAY.*headless", "xvfb-run");
    assertFinding(keel, "warn +Sound .*silent", "Plug in");
  }

  @Test
  void aFolderThatCannotBeUsedIsAFailure() throws IOException {
    Path file = Files.writeString(folder.resolve("saves"), "mine");
    try (Display display = new Display()) {
      Keel keel =
          doctor()
              .with("--data", "saves/game")
              .on(display)
              .env("MESA_GL_VERSION_OVERRIDE", "2.1")
              .finish();

      assertThat(keel.awaitExit()).isOne();
      assertFinding(keel, "warn +OpenGL +version 3.3 is not available .*", "driver");
      assertFinding(keel, "fail +Data folder +" + quoted(file) + " is not a folder", "--data");
      assertThat(file).hasContent("mine");
    }
  }

  private Keel.Builder doctor() {
    return Keel.command(folder, "doctor");
  }

  private static String quoted(Path path) {
    return Pattern.quote(path.toString());
  }

  private static void assertFinding(Keel keel, String regex) {
    assertThat(keel.output()).anyMatch(line -> line.matches(regex), regex);
  }

  private static void assertFinding(Keel keel, String regex, String remedy) {
    assertFinding(keel, regex);
    List<String> following =
        keel.output().stream().dropWhile(line -> !line.matches(regex)).toList();
    assertThat(following.get(1)).startsWith(" ").contains(remedy);
  }
}
