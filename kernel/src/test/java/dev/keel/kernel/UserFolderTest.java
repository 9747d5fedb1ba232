package dev.keel.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserFolderTest {
  @Test
  void eachPlatformHasItsOwnPlace() {
    Map<String, String> variables =
        Map.of("APPDATA", "/roaming", "HOME", "/h", "XDG_DATA_HOME", "relative");

    assertThat(UserFolder.of("Größe 2", "Linux", variables, "/u"))
        .hasToString("/h/.local/share/Größe 2");
    assertThat(UserFolder.of("G", "Linux", Map.of("XDG_DATA_HOME", "/x"), "/u"))
        .hasToString("/x/G");
    assertThat(UserFolder.of("G", "Mac OS X", Map.of(), "/u"))
        .hasToString("/u/Library/Application Support/G");
    assertThat(UserFolder.of("G", "Windows 11", variables, "/u")).hasToString("/roaming/G");
  }

  @ParameterizedTest
  @CsvSource({"../up, _._up", "'Quest: Two?', Quest_ Two_", "con, _con", "'', _", "'..', __"})
  void aNameThatNoFolderCanHaveIsAdjusted(String game, String folder) {
    assertThat(UserFolder.folderName(game)).isEqualTo(folder);
  }

  @Property(seed = "1", tries = 300)
  void anyNameGivesOneVisibleLevel(@ForAll String game) {
    assertThat(UserFolder.folderName(game))
        .isNotEmpty()
        .doesNotContain("/", "\\", "\0")
        .doesNotStartWith(".");
  }
}
