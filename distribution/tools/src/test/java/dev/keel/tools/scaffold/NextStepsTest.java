package dev.keel.tools.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.kernel.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NextStepsTest {
  @TempDir Path folder;

  @Property(seed = "3", tries = 80)
  void aShellReadsAQuotedWordAsItWas(
      @ForAll
          @StringLength(max = 8)
          @Chars({'a', ' ', '\'', '"', '$', '\\', '*', '~', '#', '{', '!', 'é', '\n', '\t', 27})
          String word)
      throws IOException {
    String quoted = Shell.POSIX.quote(word);
    Process shell = new ProcessBuilder("sh", "-c", "printf '[%s]' " + quoted).start();

    assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo("[" + word + "]");
    assertThat(quoted).doesNotContain("\t", "\033");
  }

  @Test
  void theCommandPromptExpandsNoVariable() {
    assertThat(Shell.CMD.enter("C:\\games\\pong")).isEqualTo("cd /d C:\\games\\pong");
    assertThat(Shell.CMD.quote("a & %b%")).isEqualTo("\"a & \"^%\"b\"^%\"\"");
  }

  @Test
  void theCommandIsPlainKeelOnlyIfThePathLeadsToThisInstallation() throws IOException {
    Path launcher = executable("my keel/bin/keel");
    Path other = executable("other/keel").getParent();
    Path links = Files.createDirectory(folder.resolve("links"));
    Files.createSymbolicLink(links.resolve("keel"), launcher);

    assertThat(commands("pong", "my keel", links + ":" + other))
        .containsExactly("cd pong", "keel dev", "mvn verify", "keel package");
    assertThat(commands("-a b", "my keel", other + ":" + links))
        .startsWith("cd './-a b'", "'" + launcher + "' dev");
  }

  @Test
  void aCheckoutIsStartedByItsScriptAndTheCurrentFolderNeedsNoCd() throws IOException {
    executable("clone/distribution/target/keel/bin/keel");
    Path script = executable("clone/keel");

    assertThat(commands(".", "clone/distribution/target/keel", "")).startsWith(script + " dev");
  }

  private List<String> commands(String project, String home, String searchPath) {
    Names names = Names.of("pong", Template.GAME, Set.of());
    Installation keel = new Installation(folder.resolve(home));
    return NextSteps.of(Path.of(project), Template.GAME, names, keel, searchPath).stream()
        .filter(line -> line.startsWith("  "))
        .map(String::strip)
        .toList();
  }

  private Path executable(String path) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    assertThat(Files.createFile(file).toFile().setExecutable(true)).isTrue();
    return file;
  }
}
