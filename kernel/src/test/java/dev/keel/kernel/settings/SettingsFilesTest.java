package dev.keel.kernel.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.kernel.log.Notices;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsFilesTest {
  @Test
  void eachFaultySaveIsReportedOnce(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("settings.conf");
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(said, true, UTF_8);
    try (SettingsFiles files = new SettingsFiles(List.of(), file, new Notices(out, out))) {
      files.read();
      Files.writeString(file, "loop {\n");
      files.check(Set.of(file));
      files.check(Set.of(file));
      files.askToRead();
      files.check(Set.of());
      assertThat(said.toString(UTF_8)).containsOnlyOnce(LiveSettings.UNCHANGED);

      said.reset();
      Files.setLastModifiedTime(file, FileTime.fromMillis(5000));
      files.check(Set.of(file));
      assertThat(said.toString(UTF_8)).containsOnlyOnce(LiveSettings.UNCHANGED);
    }
  }
}
