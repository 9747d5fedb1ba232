package dev.keel.tools.ship;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Café Racer        | Café Racer        | Café Racer.bat        | cafe-racer
          Bob's $HOME 100%  | Bob's $HOME 100%  | Bob's $HOME 100%.bat  | bobs-home-100
          "Half": Life/2?   | _Half__ Life_2_   | _Half__ Life_2_.bat   | half-life-2
          CON               | _CON              | _CON.bat              | con-game
          Plugins           | Plugins.sh        | Plugins.bat           | plugins
          ..                | __                | __.bat                | project
          ISTANBUL Straße   | ISTANBUL Straße   | ISTANBUL Straße.bat   | istanbul-strasse
          東方              | 東方              | 東方.bat              | project
          Q                 | Q                 | Q.bat                 | q-game
          """)
  void aGameGivesItsName(String game, String linux, String windows, String slug) {
    assertThat(Names.launcher(game, Target.LINUX)).isEqualTo(linux);
    assertThat(Names.launcher(game, Target.WINDOWS)).isEqualTo(windows);
    assertThat(Names.slug(game, "project")).isEqualTo(slug);
  }

  @Property(tries = 300, seed = "4")
  void anyNameGivesUsableOnes(@ForAll("names") String game, @ForAll Target target) {
    String launcher = Names.launcher(game, target);

    assertThat(launcher).matches("[^\\p{Cntrl}<>:\"/\\\\|?*]+").doesNotMatch("(?s)[. ].*|.*[. ]");
    assertThat(launcher.getBytes(UTF_8).length).isLessThan(256);
    assertThat(launcher.toLowerCase(Locale.ROOT)).isNotIn(Layout.TOP);
    assertThat(Names.slug(game)).matches("[a-z0-9][a-z0-9-]*[a-z0-9]");
    assertThat(Installer.name(game, "slug")).matches("[\\p{L}\\p{M}\\p{N} _]+");
  }

  @Test
  void aVersionFitsAFileNameAndAnInstaller() {
    assertThat(Names.version("1.0 beta/../2")).isEqualTo("1.0_beta_.._2");
    assertThat(Installer.version("0.3.1-SNAPSHOT", Target.LINUX)).isEqualTo("0.3.1");
    assertThat(Installer.version("0.3.1", Target.MACOS)).isEqualTo("1.0");
    assertThat(Installer.version("v7", Target.WINDOWS)).isEqualTo("7.0");
    assertThat(Installer.version("latest", Target.WINDOWS)).isEqualTo("1.0");
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.oneOf(
            Arbitraries.strings().ofMaxLength(8),
            Arbitraries.strings().ascii().ofMaxLength(20),
            Arbitraries.of("lib", "RUNTIME", "nul", ".", " ", "🎮".repeat(70), "-"))
        .list()
        .ofMaxSize(3)
        .map(parts -> String.join("", parts));
  }
}
