package dev.keel.e2e.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompletionIT {
  @TempDir Path folder;

  @Test
  void bashCompletesCommandsOptionsAndValues() throws IOException {
    Files.write(folder.resolve("keel.bash"), Keel.command(folder, "completion").finish().output());

    assertThat(complete("d")).containsExactlyInAnyOrder("demo", "dev", "doctor");
    assertThat(complete("dev --hea")).containsExactly("--headless");
    assertThat(complete("run --renderer s")).containsExactly("soft");
    assertThat(complete("new --template r")).containsExactly("renderer");
    assertThat(complete("package --target w")).containsExactly("windows");
    assertThat(complete("demo ar")).containsExactly("arcade");
  }

  /** What Tab offers at the end of the line. */
  private List<String> complete(String typed) throws IOException {
    String script =
        """
        . ./keel.bash
        COMP_LINE="keel $1" COMP_WORDS=(keel $1) COMP_CWORD=$(wc -w <<< "$1")
        _complete_keel
        printf '%s\\n' "${COMPREPLY[@]}"
        """;
    Process bash =
        new ProcessBuilder("bash", "-c", script, "bash", typed)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    return new String(bash.getInputStream().readAllBytes(), UTF_8).lines().toList();
  }
}
