package dev.keel.kernel.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import dev.keel.api.support.Hocon;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MergedSettingsTest {
  private static final String REFERENCE =
      """
      ship {
        speed = 1
        name = x
        armed = false
        cargo = []
        # @values red | green
        paint = red
        # @values auto | 1..9
        guns = auto
        extras {}
      }""";

  private static Hocon.Source files(Map<String, String> texts) {
    return new Hocon.Source() {
      @Override
      public String read(String path) {
        return texts.get(path);
      }

      @Override
      public String describe(String path) {
        return path;
      }
    };
  }

  private static MergedSettings merge(String application, String user, Assignment... overrides)
      throws SettingsException {
    BundleSettings engine = BundleSettings.read(files(Map.of("reference.conf", REFERENCE)));
    BundleSettings game = BundleSettings.read(files(Map.of("application.conf", application)));
    Config file = SettingsFiles.parse(files(Map.of("user", user)), "user");
    return new MergedSettings(
        new Layers(
            Map.of("engine", engine, "game", game),
            List.of(),
            file,
            List.of(),
            List.of(overrides)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ship.speed = fast     | ship.speed must be a number, not "fast"
          ship.speed = NaN      | ship.speed must be a number, not "NaN"
          ship.speed = null     | ship.speed must be a number, not null
          ship.speed { a = 1 }  | ship.speed must be a number, not {"a":1}
          ship.name = [a]       | ship.name must be text, not ["a"]
          ship.armed = 2        | ship.armed must be true or false, not 2
          ship.cargo = ore      | ship.cargo must be a list in [ ], not "ore"
          ship.paint = blue     | ship.paint must be red or green, not "blue"
          ship.guns = 2.5       | ship.guns must be auto or a whole number from 1 to 9, not 2.5
          ship = 5              | ship must be a section in { }, not 5
          ship.speed = ${ship.name} | ship.speed must be a number, not "x"
          """)
  void aWrongValueNamesFileLineAndKeyAndLeavesTheDefault(String line, String message)
      throws SettingsException {
    MergedSettings merged = merge("", "# first\n" + line);

    assertThat(merged.errors()).containsExactly("user: line 2: " + message);
    assertThat(merged.config()).isEqualTo(merge("", "").config());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ship.speed = "2.5"      | speed | 2.5
          ship.speed = .5         | speed | 0.5
          ship.speed = 9007199254740993 | speed | 9007199254740993
          ship.name = 1.10        | name  | 1.10
          ship.armed = Yes        | armed | true
          ship.paint = GREEN      | paint | green
          ship.guns = 3.0         | guns  | 3
          ship.cargo += ore       | cargo | [ore]
          ship.extras.any.key = 1 | extras | {any={key=1}}
          ship.name = ${ship.name}y | name | xy
          """)
  void anOrdinaryValueIsTaken(String line, String key, String value) throws SettingsException {
    MergedSettings merged = merge("", line);

    assertThat(merged.errors()).isEmpty();
    assertThat(merged.warnings()).isEmpty();
    assertThat(merged.config().getAnyRef("ship." + key)).hasToString(value);
  }

  @Test
  void aGameMayInventKeysButNotInAnotherBundlesSection() throws SettingsException {
    MergedSettings merged = merge("enemy.count = 3\nship.sped = 2", "enemy.count = many");

    assertThat(merged.warnings())
        .containsExactly(
            "application.conf: line 2: warning: unknown setting ship.sped; did you mean ship.speed?");
    assertThat(merged.errors())
        .containsExactly("user: line 1: enemy.count must be a number, not \"many\"");
  }

  @Property(seed = "5", tries = 300)
  void typedTextStaysText(@ForAll String text) throws SettingsException {
    String typed = text.startsWith("\"") ? "x" + text : text;

    assertThat(
            merge("", "", new Assignment("ship.name", typed, "-D")).config().getString("ship.name"))
        .isEqualTo(typed);
  }

  @Test
  void aKeyMayGrowLineByLineButNotDoubleEachTime() throws SettingsException {
    assertThat(merge("", "ship.cargo += ore\n".repeat(40)).config().getList("ship.cargo"))
        .hasSize(40);
    assertThat(merge("", "ship.name = ${ship.name}${ship.name}\n".repeat(40)).errors())
        .containsExactly("user: its substitutions grow past the limit of 8 MiB");
  }

  @Test
  void theEnvironmentIsOutOfReach() throws SettingsException {
    assertThat(merge("", "ship.name = ${PATH}").errors())
        .singleElement()
        .asString()
        .startsWith("user: line 1: ")
        .contains("PATH");
    assertThat(merge("", "ship.name = ${?PATH}").config().getString("ship.name")).isEqualTo("x");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "url(\"file:///none.conf\")",
        "\"file:///none.conf\"",
        "classpath(\"a\")",
        "file(\"/none\")",
        "\"../up.conf\""
      })
  void anIncludeReachesOnlyTheFilesOwnFolder(String target) {
    assertThatThrownBy(() -> merge("", "include " + target))
        .hasMessageStartingWith("user: cannot include");
  }

  @ParameterizedTest
  @ValueSource(strings = {"C:\\Games\\Keel", "\"C:\\Users\\me\""})
  void aWindowsPathGetsAPlainMessage(String path) {
    assertThatThrownBy(() -> merge("", "\nship.name = " + path))
        .hasMessageStartingWith("user: line 2: ship.name: write a Windows path in quotes");
  }

  @Test
  void aPathIsNeverSilentlyMangledAndMayStartFromTheHomeFolder() throws SettingsException {
    assertThat(merge("", "ship.name = \"C:\\new\\textures\"").errors())
        .singleElement()
        .asString()
        .contains("line 1: ship.name must be a path with forward slashes");
    assertThat(merge("", "ship.name = ${user.home}/x").config().getString("ship.name"))
        .isEqualTo(System.getProperty("user.home") + "/x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ship.speed = 2,5 | ship.speed: write a decimal point",
        "ship.name = | ship.name has no value",
        "ship.name = \"\\d+\" | ship.name: a backslash"
      })
  void aCommonSlipIsNamedOnItsOwnLine(String line, String message) {
    assertThatThrownBy(() -> merge("", "# first\n" + line + "\n\nloop {\n a = 1\n}"))
        .hasMessageStartingWith("user: line 2: " + message);
  }

  @Test
  void filesThatNeverEndAreRefused() {
    assertThatThrownBy(
            () -> SettingsFiles.parse(files(Map.of("a.conf", "include \"a\"")), "a.conf"))
        .hasMessage("a.conf: includes itself");
    assertThatThrownBy(() -> merge("", "a = " + "[".repeat(200_000)))
        .hasMessage("user: nested deeper than the limit of 32");
    assertThatThrownBy(() -> merge("", "a.".repeat(40) + "a = 1"))
        .hasMessageContaining("limit of 32");
  }

  @ParameterizedTest
  @ValueSource(strings = {"${aN}${aN}", "[${aN}, ${aN}]", "{ x = ${aN}, y = ${aN} }"})
  void substitutionsThatExplodeAreRefused(String doubling) throws SettingsException {
    StringBuilder text = new StringBuilder("a0 = laugh\n");
    for (int i = 0; i < 60; i++) {
      text.append("a" + (i + 1) + " = " + doubling.replace("N", "" + i) + "\n");
    }

    assertThat(merge("", text.toString()).errors())
        .singleElement()
        .asString()
        .startsWith("user: ")
        .contains("limit");
  }
}
