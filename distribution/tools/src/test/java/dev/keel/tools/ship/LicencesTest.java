package dev.keel.tools.ship;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LicencesTest {
  @Test
  void aLicenceIsKnownByItsNameOrItsFolder() {
    assertThat(List.of("LICENSE", "Licence.md", "META-INF/NOTICE.txt", "MIT-LICENSE", "licenses/a"))
        .allMatch(Licences::isLicence);
    assertThat(List.of("a/License.class", "noticeboard.txt", "LICENSE~", "../LICENSE", "pom.xml"))
        .noneMatch(Licences::isLicence);
  }

  @Test
  void onlyWhatIsShippedIsNamed() throws IOException {
    assertThat(new ThirdParty(notices()).about(List.of("lwjgl-glfw")))
        .contains("Camilla Löwy", "== Zlib ==", "plainly marked", "== BSD-3-Clause ==")
        .doesNotContain("Ericsson", "JOML", "== MIT ==");
  }

  @Test
  void everyLicenceThatIsNamedHasItsText() throws IOException {
    List<String> jars =
        Pattern.compile("`([\\w.-]+)`").matcher(notices()).results().map(r -> r.group(1)).toList();

    assertThat(new ThirdParty(notices()).about(jars))
        .contains("== MIT ==")
        .doesNotContainPattern("=====\n\n(\n|\\z)");
  }

  private static String notices() throws IOException {
    return Files.readString(Path.of("../../THIRD-PARTY.md"));
  }
}
