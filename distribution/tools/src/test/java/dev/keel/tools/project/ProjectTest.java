package dev.keel.tools.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.fixtures.JarBuilder;
import dev.keel.kernel.Installation;
import dev.keel.tools.ToolException;
import dev.keel.tools.build.Jars;
import dev.keel.tools.project.Project.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectTest {
  @TempDir private Path top;
  private Path folder;

  @BeforeEach
  void makeFolder() throws IOException {
    folder = top.resolve("my game");
    Files.createDirectories(folder.resolve("src/main/java"));
  }

  @Test
  void aFolderNeedsNoPom() throws Exception {
    for (String name : List.of("b", "a", ".hidden", "a-sources", "keel-api", "joml-1.10.5")) {
      jar("my game/lib/" + name + ".jar");
    }
    Project project = read();
    assertThat(project.name()).isEqualTo("my game");
    assertThat(project.javac().release()).isEqualTo(17);
    assertThat(names(project.libraries())).containsExactly("a", "b");
    assertThat(project.resources())
        .containsExactly(
            new Resources(folder.resolve("src/main/resources"), ""),
            new Resources(folder.resolve("assets"), "assets/"));
  }

  @Test
  void whatIsNoProjectIsToldWhy() throws Exception {
    assertThatThrownBy(() -> Project.read(top.resolve("x"))).hasMessageEndingWith("no such folder");
    assertThatThrownBy(() -> Project.read(top)).hasMessageEndingWith("java");
    pom("<packaging>pom</packaging><modules><module>core</module></modules>");
    assertThatThrownBy(this::read).hasMessageEndingWith("name a module: core");
  }

  @Test
  void aPomInheritsFromItsParentAndItsProfiles() throws Exception {
    write(
        "pom.xml",
        """
        <project><groupId>g</groupId><artifactId>top</artifactId><version>${revision}</version>
          <properties><revision>2.1</revision><java>17</java><code>src</code></properties>
          <build><sourceDirectory>${code}</sourceDirectory>
            <pluginManagement><plugins><plugin><artifactId>maven-compiler-plugin</artifactId>
              <configuration><release>${java}</release>
                <compilerArgs><arg>-parameters</arg></compilerArgs></configuration>
            </plugin></plugins></pluginManagement></build>
          <profiles>
            <profile><activation><activeByDefault>true</activeByDefault></activation>
              <properties><revision>0</revision></properties></profile>
            <profile><activation><jdk>[17,)</jdk><file><exists>code</exists></file></activation>
              <properties><code>${project.basedir}/code</code></properties></profile>
            <profile><activation><os><family>os/2</family></os></activation>
              <properties><revision>0</revision></properties></profile>
          </profiles>
        </project>
        """);
    pom(
        """
        <parent><groupId>g</groupId><artifactId>top</artifactId><version>${revision}</version></parent>
        <name>Rock &amp; Roll ${project.version}</name><properties><java>21</java></properties>
        """);
    Files.createDirectory(folder.resolve("code"));
    Project project = read();
    assertThat(List.of(project.name(), project.title(), project.version()))
        .containsExactly("game", "Rock & Roll 2.1", "2.1");
    assertThat(project.sources()).containsExactly(folder.resolve("code"));
    assertThat(project.javac().release()).isEqualTo(21);
    assertThat(project.javac().parameters()).isTrue();
    assertThat(project.descriptors()).contains(top.resolve("pom.xml"), folder.resolve("pom.xml"));
  }

  @Test
  void theNearestVersionWinsAndOnlyWhatRunsIsALibrary() throws Exception {
    publish(
        "a",
        "1",
        uses("deep:1", "shared:1", "t:1:<scope>test</scope>", "o:1:<optional>true</optional>"));
    publish(
        "deep",
        "1",
        uses("shared:2", "a:1", "banned:1", "pinned:1", "r:[1,2):<scope>runtime</scope>"));
    for (String each :
        List.of("shared:1", "shared:2", "pinned:3", "r:1.2", "r:1.10", "r:2", "p:1")) {
      publish(each.split(":", -1)[0], each.split(":", -1)[1], "");
    }
    String exclusion = "<exclusion><groupId>*</groupId><artifactId>banned</artifactId></exclusion>";
    pom(
        manages("pinned:3")
            + uses(
                "a:1:<exclusions>" + exclusion + "</exclusions>",
                "p:1:<scope>provided</scope>",
                "junit:5:<scope>test</scope>"));
    Project project = read();
    assertThat(names(project.libraries()))
        .containsExactly("a-1", "deep-1", "shared-1", "pinned-3", "r-1.10");
    assertThat(names(project.javac().classPath())).hasSize(6).endsWith("p-1");
  }

  @Test
  void versionsComeFromImportsAndArtifactsMayHaveMoved() throws Exception {
    publish("bom", "1", "<properties><v>7</v></properties>" + manages("old:${v}"));
    publish(
        "old",
        "7",
        "<distributionManagement><relocation><artifactId>new</artifactId></relocation></distributionManagement>");
    publish("new", "7", "");
    String imported = ":1:<type>pom</type><scope>import</scope>";
    pom(manages("only-for-tests" + imported, "bom" + imported) + uses("old:"));
    assertThat(names(read().libraries())).containsExactly("new-7");

    pom(manages("absent" + imported) + uses("old:"));
    assertThatThrownBy(this::read).hasMessageContaining("g:absent:1 is not in the local Maven");
  }

  @Test
  void aDeclarationHidesThatOfTheParent() throws Exception {
    String parent =
        "<parent><groupId>g</groupId><artifactId>top</artifactId><version>1</version></parent>";
    publish("top", "1", uses("tool:1"));
    publish("a", "1", parent + uses("tool:1:<scope>provided</scope>"));
    pom(parent + uses("a:1", "tool:1:<scope>test</scope>"));
    assertThat(names(read().libraries())).containsExactly("a-1");
  }

  @Test
  void allThatIsMissingIsInOneMessage() throws Exception {
    publish("a", "1", uses("b:2"));
    pom("\n\n" + uses("a:1", "c:3"));
    assertThatThrownBy(this::read)
        .hasMessage(
            "%s: line 3: g:c:3, g:b:2 are not in the local Maven repository (%s); run \"mvn dependency:resolve\" in %s",
            folder.resolve("pom.xml"), top.resolve("repository"), folder);
  }

  @Test
  void whatTheInstallationHasIsNoLibrary() throws Exception {
    Path game = jar("keel/examples/game.jar");
    String system = ":1:<scope>system</scope><systemPath>${keel.home}/%s.jar</systemPath>";
    pom(
        "<properties><keel.home>/where/it/was</keel.home></properties>"
            + uses(
                "api" + system.formatted("sdk/keel-api"),
                "base" + system.formatted("examples/game"))
            + uses("lwjgl-stb:").replace(">g<", ">org.lwjgl<")
            + uses("joml:1").replace(">g<", ">org.joml<"));
    assertThat(read().libraries()).containsExactly(game);
  }

  @Test
  void aModRunsWithTheGameThatIsBuiltBesideIt() throws Exception {
    String parent =
        "<parent><groupId>g</groupId><artifactId>top</artifactId><version>1</version></parent>";
    write(
        "pom.xml",
        "<project><groupId>g</groupId><artifactId>top</artifactId><modules><module>base</module></modules></project>");
    write("base/pom.xml", "<project>" + parent + "<artifactId>base</artifactId></project>");
    pom(parent + uses("base:1:<scope>provided</scope>"));
    assertThatThrownBy(this::read).hasMessageEndingWith("run \"mvn package\" in " + top);

    Path game = jar("base/target/base-1.jar");
    JarBuilder.copyOf(game).file(JarBuilder.PLUGIN_LIST, "Game").writeTo(game);
    assertThat(read().libraries()).containsExactly(game);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <name>x</nam>                          | The element type "name" must be terminated
          <version>${v}</version>                | the property v is not defined
          <version>${project.version}</version>  | the property project.version refers to itself
          <version>../1</version>                | the version "../1" cannot be part of a file's name
          <parent><artifactId>x</artifactId></parent> | the parent :x: is neither at its relativePath
          <parent><artifactId>game</artifactId><relativePath>.</relativePath></parent> | the parents form a cycle
          <dependencies><dependency/></dependencies> | the dependency has no groupId
          <build><resources><resource/></resources></build> | the resource has no directory
          <properties><maven.compiler.release>new</maven.compiler.release></properties> | "new" is not a Java release
          a:                                     | g:a has no version
          a:1:<scope>sometimes</scope>           | the scope "sometimes" is not
          a:1:<scope>system</scope>              | g:a has system scope and no systemPath
          a:1:<scope>system</scope><systemPath>x.jar</systemPath> | there is no file
          """)
  void anErrorNamesFileLineAndCause(String content, String cause) throws Exception {
    pom("\n" + (content.startsWith("<") ? content : uses(content)));
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThatThrownBy(this::read)
          .isInstanceOf(ToolException.class)
          .hasMessageStartingWith(folder.resolve("pom.xml") + ": line 2: " + cause);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void noEntityAndNoOtherFileIsRead() throws Exception {
    String secret = write("secret.txt", "<secret").toUri().toString();
    write(
        "my game/pom.xml",
        """
        <!DOCTYPE project SYSTEM "%1$s" [<!ENTITY e SYSTEM "%1$s"><!ENTITY %% p SYSTEM "%1$s">%%p;]>
        <project><artifactId>game</artifactId><name>&e;&oslash;&#233;</name></project>
        """
            .formatted(secret));
    assertThat(read().title()).isEqualTo("&e;&oslash;é");
  }

  @Test
  void aPomIsReadInAnyUsualEncoding() throws Exception {
    String text = "<project>\r\n<artifactId> game </artifactId><name>Café</name></project>";
    Path file = write("my game/pom.xml", "\uFEFF" + text);
    assertThat(read().title()).isEqualTo("Café");
    Files.writeString(file, text, UTF_16);
    assertThat(read().title()).isEqualTo("Café");
    Files.writeString(file, "<?xml version='1.0' encoding='ISO-8859-1'?>" + text, ISO_8859_1);
    assertThat(read().title()).isEqualTo("Café");
  }

  private Project read() throws ToolException {
    return Project.read(folder, new Installation(top.resolve("keel")), top.resolve("repository"));
  }

  /** Each is {@code artifact:version}, perhaps with a colon and further elements. */
  private static String uses(String... dependencies) {
    StringBuilder xml = new StringBuilder("<dependencies>");
    for (String dependency : dependencies) {
      String[] parts = (dependency + ":").split(":", -1);
      xml.append(
          "<dependency><groupId>g</groupId><artifactId>%s</artifactId><version>%s</version>%s</dependency>"
              .formatted(parts[0], parts[1], parts[2]));
    }
    return xml + "</dependencies>";
  }

  private static String manages(String... dependencies) {
    return "<dependencyManagement>" + uses(dependencies) + "</dependencyManagement>";
  }

  private void publish(String artifact, String version, String content) throws IOException {
    String path = "repository/g/%1$s/%2$s/%1$s-%2$s".formatted(artifact, version);
    jar(path + ".jar");
    write(
        path + ".pom",
        "<project><groupId>g</groupId><artifactId>%s</artifactId><version>%s</version>%s</project>"
            .formatted(artifact, version, content));
  }

  private void pom(String content) throws IOException {
    write("my game/pom.xml", "<project><artifactId>game</artifactId>" + content + "</project>");
  }

  private Path jar(String path) throws IOException {
    return Files.write(write(path, ""), Jars.of(new TreeMap<>(), 0));
  }

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(top.resolve(path).getParent());
    return Files.writeString(top.resolve(path), text);
  }

  private static List<String> names(List<Path> jars) {
    return jars.stream().map(jar -> jar.getFileName().toString().replace(".jar", "")).toList();
  }
}
