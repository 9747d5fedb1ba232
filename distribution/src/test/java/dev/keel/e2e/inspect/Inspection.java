package dev.keel.e2e.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import dev.keel.e2e.Keel;
import java.nio.file.Path;
import java.util.List;

/** One run of {@code keel inspect --json}, which must print nothing but strict JSON. */
record Inspection(int status, List<Config> objects) {
  private static final ConfigParseOptions JSON =
      ConfigParseOptions.defaults().setSyntax(ConfigSyntax.JSON);

  static Keel.Builder command(Path folder) {
    return Keel.command(folder, "inspect", "--json");
  }

  static Inspection of(Keel.Builder command) {
    Keel keel = command.finish();
    assertThat(keel.errors()).isEmpty();
    return new Inspection(
        keel.awaitExit(),
        keel.output().stream().map(line -> ConfigFactory.parseString(line, JSON)).toList());
  }

  List<String> column(String key) {
    return objects.stream()
        .map(object -> object.hasPath(key) ? object.getString(key) : "-")
        .toList();
  }
}
