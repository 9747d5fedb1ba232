package dev.keel.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsFileTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("settings.conf");
  }

  private String changed(String text, String key, String value) throws IOException {
    Files.writeString(file(), text);
    new SettingsFile(file()).change(key, value);
    return Files.readString(file());
  }

  static Stream<Arguments> layouts() {
    return Stream.of(
        Arguments.of("", "a.b = 2\n"),
        Arguments.of("# only a comment", "# only a comment\na.b = 2\n"),
        Arguments.of("a.b=1 // why\n", "a.b=2 // why\n"),
        Arguments.of("a {\n\t# why\n\tb : 1\n}\n", "a {\n\t# why\n\tb : 2\n}\n"),
        Arguments.of("a { c = 1 }", "a { c = 1 }\na.b = 2\n"),
        Arguments.of("{\"a\": {\"b\": 1}}", "{\"a\": {\"b\": 2}}"),
        Arguments.of("c = ${a.b}\na.b = 1\n", "c = ${a.b}\na.b = 2\n"),
        Arguments.of("c = ${d}\nc.e = 1\na.b = 1\n", "c = ${d}\nc.e = 1\na.b = 2\n"),
        Arguments.of("a = ${d}\na.e = 1\n", "a = ${d}\na.e = 1\na.b = 2\n"),
        Arguments.of("a.b = ${?c}\n", "a.b = 2\n"),
        Arguments.of("a.b = 1\ninclude \"more\"\n", "include \"more\"\na.b = 2\n"));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void onlyTheValueChanges(String before, String after) throws IOException {
    assertThat(changed(before, "a.b", "2")).isEqualTo(after);
  }

  @Test
  void inAnyLayoutTheKeyChangesAndOtherValuesAndCommentsStay() throws IOException {
    List<String> pieces =
        List.of(
            "a.b = 1",
            "a { b = 3, c = 4 }",
            "a {\n  # inner\n  b = 5 # beside\n}",
            "d = [1,\n 2] // list",
            "# note",
            "",
            "a.c = null",
            "\"a\".\"b\" : 6",
            "e = ${d}",
            "d = \"\"\"x\na.b = 7\"\"\"",
            "a {}",
            "a = { c : 8 }",
            "a.b { x = 1 }");
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      String lines =
          random
              .ints(random.nextInt(5), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining("\n"));
      String text = random.nextInt(4) == 0 ? "{\n" + lines + "\n}" : lines;
      String value = random.nextBoolean() ? null : "\"new\"";
      String after = new SettingsText(text, "test").with("a.b", value);
      Config was = ConfigFactory.parseString(text);
      Config now = ConfigFactory.parseString(after);
      assertThat(now.withoutPath("a.b").entrySet())
          .as(text)
          .isEqualTo(was.withoutPath("a.b").entrySet());
      assertThat(now.hasPath("a.b") ? now.getString("a.b") : null)
          .as(text)
          .isEqualTo(value == null ? null : "new");
      for (String comment : List.of("# inner", "# beside", "// list", "# note")) {
        assertThat(after.split(comment, -1)).as(text).hasSameSizeAs(text.split(comment, -1));
      }
    }
  }

  @Test
  void aResetTakesTheLineOut() throws IOException {
    assertThat(changed("# mine\na.b = 1\n\nc = 2\n", "a.b", null)).isEqualTo("# mine\n\nc = 2\n");
    Files.delete(file());
    new SettingsFile(file()).change("a.b", null);
    assertThat(file()).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16LE,false", "UTF-16BE,true"})
  void theEncodingAndLineEndingsStay(Charset charset, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + "# Zoë\r\na = 1\r\n";
    Files.writeString(file(), text, charset);
    new SettingsFile(file()).change("b", "\"é\"");
    assertThat(file()).hasBinaryContent((text + "b = \"é\"\r\n").getBytes(charset));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a {", "a = \"C:\\Games\"", "\0\0\0\0", "# caf\u00e9", "[1]"})
  void aFileThatCannotBeReadIsLeftAsItIs(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    Files.write(file(), bytes);
    assertThatThrownBy(() -> new SettingsFile(file()).change("a", "1"))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith(file() + ": line 1: ");
    assertThat(file()).hasBinaryContent(bytes);
  }

  @Test
  void aLinkStaysALinkAndAPrivateFilePrivate() throws IOException {
    Path target = Files.writeString(folder.resolve("dotfile"), "a = 1\n");
    Set<PosixFilePermission> onlyMine = PosixFilePermissions.fromString("rw-------");
    Files.setPosixFilePermissions(target, onlyMine);
    Files.createSymbolicLink(file(), target);
    new SettingsFile(file()).change("a", "2");
    assertThat(file()).isSymbolicLink();
    assertThat(target).hasContent("a = 2\n");
    assertThat(Files.getPosixFilePermissions(target)).isEqualTo(onlyMine);
  }
}
