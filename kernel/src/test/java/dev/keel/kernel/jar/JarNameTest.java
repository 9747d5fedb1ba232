package dev.keel.kernel.jar;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JarNameTest {
  @ParameterizedTest
  @CsvSource({
    "game.jar, game, ''",
    "game-1.1.JAR, game, 1.1",
    "my-game-v2.0-SNAPSHOT.jar, my-game, 2.0-SNAPSHOT",
    "lwjgl-3.4.3-natives-linux.jar, lwjgl-natives-linux, 3.4.3",
    "guava-33.0.0-jre.jar, guava, 33.0.0-jre",
    "physics-2d.jar, physics-2d, ''",
    "2048.jar, 2048, ''",
    "mod-beta.jar, mod-beta, ''"
  })
  void aNameHasAStemAndPerhapsAVersion(String file, String stem, String version) {
    assertThat(JarName.of(Path.of(file))).isEqualTo(new JarName(stem, version));
  }

  @ParameterizedTest
  @CsvSource({
    "1.9, 1.10",
    "1.0-SNAPSHOT, 1.0",
    "1.0-alpha, 1.0-beta",
    "1.0-rc2, 1.0-rc10",
    "1, 1.0.1",
    "9, 99999999999999999999"
  })
  void versionsAreOrderedAsPeopleReadThem(String lower, String higher) {
    assertThat(JarName.compareVersions(lower, higher)).isNegative();
    assertThat(JarName.compareVersions(higher, lower)).isPositive();
  }

  @Property(seed = "2", tries = 300)
  void numericVersionsCompareLikeTheirNumbers(
      @ForAll @Size(3) List<@IntRange(max = 12) Integer> a,
      @ForAll @Size(3) List<@IntRange(max = 12) Integer> b) {
    int expected = Arrays.compare(a.toArray(Integer[]::new), b.toArray(Integer[]::new));

    assertThat(Integer.signum(JarName.compareVersions(dotted(a), dotted(b))))
        .isEqualTo(Integer.signum(expected));
  }

  private static String dotted(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining("."));
  }
}
