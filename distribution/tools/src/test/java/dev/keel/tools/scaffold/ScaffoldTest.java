package dev.keel.tools.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import dev.keel.kernel.Installation;
import dev.keel.tools.ToolException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScaffoldTest {
  private static final Installation KEEL = new Installation(Path.of("/opt/keel"));

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aProjectIsWholeAndHasNoPlaceholderLeft(Template template) throws Exception {
    Scaffold.create(folder.resolve("a/b"), template, "Pong Two", "com.example.pong", KEEL);

    Path project = folder.resolve("a/b");
    assertThat(tree(project))
        .contains(
            ".gitignore",
            "README.md",
            "pom.xml",
            "src/main/java/com/example/pong/PongTwo.java",
            "src/test/java/com/example/pong/PongTwoTest.java")
        .noneMatch(path -> path.contains("@"));
    assertThat(project.resolve("src/main/resources/META-INF/services/dev.keel.api.Plugin"))
        .hasContent("com.example.pong.PongTwo");
    for (String path : tree(project)) {
      if (Files.isRegularFile(project.resolve(path)) && !path.endsWith(".png")) {
        assertThat(Files.readString(project.resolve(path)))
            .doesNotContainPattern("@[A-Z]+@|[sS]tarter");
      }
    }
  }

  @Provide
  Arbitrary<String> text() {
    return Arbitraries.of(
            "a", "1", " ", "\"", "'", "\\", "\\u0022", "&", "<", "]]>", "${x}", "$1", "@ID@",
            "starter", "#", "//", "é", "İ", "海", "😀", "include", "true", ".", "\t", "\r", "\n")
        .list()
        .ofMinSize(1)
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "2", tries = 60)
  void aUsersTextStaysTextInThePomAndTheSettings(@ForAll("text") String text) throws Exception {
    Path home = Path.of("/opt", text + "keel");
    Names names = Names.of(text, Template.GAME, Set.of());
    Map<String, byte[]> game = Scaffold.fill(Template.GAME, names, home);
    Map<String, byte[]> mod = Scaffold.fill(Template.MOD, names, home);

    assertThat(xpath(game.get("pom.xml"), "/project/properties/keel.home"))
        .isEqualTo(home.toString());
    String settings = new String(game.get("src/main/resources/application.conf"), UTF_8);
    assertThat(ConfigFactory.parseString(settings).getString("game.name")).isEqualTo(names.name());
    String defaults = new String(mod.get("src/main/resources/reference.conf"), UTF_8);
    assertThat(ConfigFactory.parseString(defaults).getInt("mods." + names.id() + ".gulls"))
        .isEqualTo(5);
  }

  @Test
  void aNameIsNoMarkupInTheReadme() throws Exception {
    Scaffold.create(folder, Template.GAME, "<b>*Tom* & [Jo]", null, KEEL);

    assertThat(Files.readString(folder.resolve("README.md")))
        .startsWith("# \\<b\\>\\*Tom\\* \\& \\[Jo\\]\n");
  }

  /** So that a machine which has built Keel downloads nothing more. */
  @ParameterizedTest
  @ValueSource(strings = {"clean", "resources", "compiler", "surefire", "jar", "junit"})
  void thePomPinsTheVersionsOfKeelsOwn(String part) throws Exception {
    String path =
        part.equals("junit")
            ? "//dependency[starts-with(artifactId, 'junit-')]/version"
            : "//plugin[artifactId='maven-" + part + "-plugin']/version";

    assertThat(xpath(Template.GAME.files().get("pom.xml"), path))
        .isNotEmpty()
        .isEqualTo(xpath(Files.readAllBytes(Path.of("../../pom.xml")), path));
  }

  @Test
  void aFolderWithOnlyARepositoryIsFilledAndGivesTheName() throws Exception {
    Path project = Files.createDirectories(folder.resolve("pong/.git")).getParent();

    Names names = Scaffold.create(project.resolve("."), Template.GAME, null, null, KEEL);

    assertThat(names.name()).isEqualTo("pong");
    assertThat(tree(project)).contains(".git", "src/main/java/pong/Pong.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes.txt", "pom.xml", ".gitignore"})
  void aFolderThatIsNotEmptyIsRefusedUntouched(String file) throws IOException {
    Files.writeString(folder.resolve(file), "mine");

    assertThatThrownBy(() -> Scaffold.create(folder, Template.GAME, null, null, KEEL))
        .isInstanceOf(ToolException.class)
        .hasMessageStartingWith(folder + " is not empty: it has " + file);
    assertThat(tree(folder)).containsExactly(file);
    assertThat(folder.resolve(file)).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"file", "file/below", "link"})
  void whatIsInTheWayIsNamedAndStays(String path) throws IOException {
    Files.writeString(folder.resolve("file"), "mine");
    Files.createSymbolicLink(folder.resolve("link"), Path.of("nowhere"));

    assertThatThrownBy(() -> Scaffold.create(folder.resolve(path), Template.MOD, null, null, KEEL))
        .isInstanceOf(ToolException.class)
        .hasMessageContainingAll(folder.resolve(path).toString(), "is not a folder");
    assertThat(tree(folder)).containsExactly("file", "link");
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "new/parents/pong"})
  void aFailureHalfWayLeavesNothing(String path) throws IOException {
    Files.createDirectory(folder.resolve(".git"));
    String tooLong = "a." + "b".repeat(300);

    assertThatThrownBy(
            () -> Scaffold.create(folder.resolve(path), Template.GAME, null, tooLong, KEEL))
        .isInstanceOf(ToolException.class)
        .hasMessageContainingAll("cannot create", "src/main/java/a/bbb");
    assertThat(tree(folder)).containsExactly(".git");
  }

  @Test
  void aFileThatIsThereIsNeitherOverwrittenNorTakenBack() throws IOException {
    Files.writeString(folder.resolve("desktop.ini"), "mine");
    var files = new TreeMap<>(Map.of("a/first", new byte[1], "desktop.ini", new byte[1]));

    assertThatThrownBy(() -> NewFolder.write(folder, files)).isInstanceOf(ToolException.class);
    assertThat(tree(folder)).containsExactly("desktop.ini");
    assertThat(folder.resolve("desktop.ini")).hasContent("mine");
  }

  private static List<String> tree(Path root) throws IOException {
    try (Stream<Path> found = Files.walk(root)) {
      return found.skip(1).map(path -> root.relativize(path).toString()).sorted().toList();
    }
  }

  private static String xpath(byte[] xml, String path) throws Exception {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(
            path,
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml)));
  }
}
