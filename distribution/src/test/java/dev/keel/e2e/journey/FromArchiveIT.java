package dev.keel.e2e.journey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;

/** The journeys, with the distribution's archive unpacked. */
class FromArchiveIT extends Journeys {
  private Path home;
  private List<String> asUnpacked;

  @Override
  Path obtainKeel(Terminal terminal, Path folder) throws Exception {
    Path programs = Files.createDirectory(folder.resolve("l'été <R&D> ${x}"));
    terminal.run(programs, "tar xzf " + Terminal.quote(only(Keel.HOME.getParent(), ".tar.gz")));
    home = only(programs, "");
    asUnpacked = contents();
    return home.resolve("bin/keel");
  }

  @AfterEach
  void theInstallationIsUntouched() throws IOException {
    assertThat(contents()).isEqualTo(asUnpacked);
  }

  private List<String> contents() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files.sorted().map(file -> file + " " + file.toFile().lastModified()).toList();
    }
  }
}
