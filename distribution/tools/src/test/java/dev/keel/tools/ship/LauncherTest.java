package dev.keel.tools.ship;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherTest {
  private static final Pattern OPTION =
      Pattern.compile("(?<=[\\s\"=])(-X|-D|--add-|--enable-|--sun-)[^\\s\"]+");

  @ParameterizedTest
  @CsvSource({"keel, MACOS", "keel.bat, WINDOWS"})
  void aGameHasTheJavaOptionsOfKeelItself(String launcher, Target target) throws IOException {
    String keel =
        Files.readString(Path.of("../src/main/launchers", launcher))
            .replaceAll("(?m)^.*DebugPort.*$", "")
            .replace("--add-opens ", "--add-opens=")
            // The same as a property, which an older Java does not refuse.
            .replace("--sun-misc-unsafe-memory-access", "-Dsun.misc.unsafe.memory.access");

    assertThat(options(Launcher.script(target, "game", "0", 17)))
        .filteredOn(option -> !option.matches(".*(classData|Shared|Dump|-Xlog).*"))
        .hasSizeGreaterThan(Launcher.JAVA_OPTIONS.size())
        .hasSameElementsAs(options(keel));
  }

  @Test
  void aScriptHasItsPlatformsLineEndsAndOnlyAscii() throws IOException {
    assertThat(Launcher.script(Target.WINDOWS, "game", "0", 17))
        .matches("\\p{ASCII}+")
        .doesNotContainPattern("[^\r]\n|@[A-Z]+@");
    assertThat(Launcher.script(Target.LINUX, "game", "0", 17))
        .doesNotContainPattern("\r|@[A-Z]+@|StartOnFirstThread|startOnFirstThread");
  }

  @Test
  void anUpdateOfTheSameSizeAndDateIsAnotherBuild(@TempDir Path home) throws IOException {
    Tree.write(home.resolve("lib/a.jar"), "1");
    String first = Launcher.build(home);
    Tree.write(home.resolve("lib/bundles/game.jar"), "not on the class path");
    assertThat(Launcher.build(home)).isEqualTo(first);

    Tree.write(home.resolve("lib/a.jar"), "2");
    String second = Launcher.build(home);
    Tree.write(home.resolve("runtime/lib/modules"), "1");

    assertThat(List.of(first, second, Launcher.build(home))).doesNotHaveDuplicates();
  }

  private static List<String> options(String script) {
    return OPTION.matcher(script).results().map(MatchResult::group).toList();
  }
}
