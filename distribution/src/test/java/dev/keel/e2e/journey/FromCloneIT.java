package dev.keel.e2e.journey;

import static dev.keel.e2e.journey.Terminal.quote;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/** The journeys, with a clone and its {@code ./keel}, which builds the distribution first. */
class FromCloneIT extends Journeys {
  @Override
  Path obtainKeel(Terminal terminal, Path folder) throws Exception {
    // A repository of its own takes the working tree as it is: committed or not, in git or not.
    Path origin = folder.resolve("origin.git");
    String git = "git --git-dir=" + quote(origin) + " --work-tree=. ";
    terminal.run(folder, "git init -q --bare " + quote(origin));
    terminal.run(
        Path.of("..").toRealPath(),
        git + "add -A; " + git + "-c user.name=test -c user.email=test@localhost commit -qm tree");

    terminal.run(folder, "git clone -q " + quote(origin.toUri()) + " 'mon clône'");
    Path clone = folder.resolve("mon clône");
    assertThat(clone.resolve("distribution/target")).doesNotExist();
    assertThat(terminal.run(clone, "./keel --version")).containsPattern("(?m)^Keel \\d");
    return clone.resolve("keel");
  }
}
