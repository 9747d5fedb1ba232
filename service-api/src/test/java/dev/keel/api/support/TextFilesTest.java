package dev.keel.api.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT = "größe = 1\n日本語 🎮\n";
  private static final String MARK = String.valueOf((char) 0xfeff);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsEveryMarkAndLineEnding(String charset) throws IOException {
    for (String mark : List.of("", MARK)) {
      for (String ending : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = (mark + TEXT.replace("\n", ending)).getBytes(Charset.forName(charset));
        assertThat(TextFiles.decode(bytes, "f")).isEqualTo(TEXT);
      }
    }
  }

  @Test
  void readsTheShortestFiles() throws IOException {
    assertThat(TextFiles.decode(new byte[0], "f")).isEmpty();
    assertThat(TextFiles.decode(new byte[] {'a'}, "f")).isEqualTo("a");
    assertThat(TextFiles.decode(MARK.getBytes(UTF_8), "f")).isEmpty();
  }

  @Test
  void aLegacyCodePageIsRefusedWithItsLine() {
    assertThatThrownBy(() -> TextFiles.decode("a\r\nb\r\ngröße".getBytes(ISO_8859_1), "f"))
        .hasMessage("f: line 3: not valid UTF-8; save the file as UTF-8");
  }

  @Test
  void aFileOfNulsIsCalledDamaged() {
    assertThatThrownBy(() -> TextFiles.decode(new byte[512], "f"))
        .hasMessage("f: line 1: holds a NUL byte, so it is damaged or not text");
  }

  @Test
  void theLimitIsExact() throws IOException {
    Path file = Files.writeString(folder.resolve("big"), "a".repeat(TextFiles.MAX_BYTES));
    assertThat(TextFiles.read(file).length()).isEqualTo(TextFiles.MAX_BYTES);
    Files.writeString(file, "a", StandardOpenOption.APPEND);
    assertThatThrownBy(() -> TextFiles.read(file))
        .hasMessage(file + ": larger than the limit of 4 MiB");
  }

  @Test
  void aFailureNamesTheFileOnceAndTheCause() {
    Path missing = folder.resolve("missing");
    assertThatThrownBy(() -> TextFiles.read(missing))
        .hasMessage(missing + ": no such file or folder");
    assertThat(TextFiles.cause(new AccessDeniedException("f"))).isEqualTo("permission denied");
    assertThat(TextFiles.cause(new FileSystemException("f", null, "full"))).isEqualTo("full");
  }
}
