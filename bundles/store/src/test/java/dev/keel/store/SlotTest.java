package dev.keel.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.store.SlotInfo;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlotTest {
  private static final Instant TIME = Instant.parse("2026-01-02T03:04:05Z");

  /** Takes any text but "nonsense". */
  private static final Slot.Decoder<String> TEXT =
      body -> {
        String text = new String(body, UTF_8);
        if (text.equals("nonsense")) {
          throw new IOException("an unknown tag");
        }
        return text;
      };

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Slot slot() {
    return new Slot(folder, "a");
  }

  private Path newest() {
    return folder.resolve("a.save");
  }

  private void write(String... texts) throws IOException {
    for (String text : texts) {
      slot().write(TIME, "about " + text, text.getBytes(UTF_8), TEXT, warnings::add);
    }
  }

  private String read() throws IOException {
    return slot().read(TEXT, warnings::add).value();
  }

  private List<SlotInfo> list() throws IOException {
    return new SlotFolder(folder).list(warnings::add);
  }

  /** Changes the newest save's header, and mends its checksum. */
  private void forge(Consumer<ByteBuffer> change) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(newest()));
    change.accept(file);
    int end = 12 + file.getChar(10);
    CRC32C crc = new CRC32C();
    crc.update(file.array(), 0, end);
    Files.write(newest(), file.putInt(end, (int) crc.getValue()).array());
  }

  @Test
  void everyFlippedBitAndEveryTruncationFallsBackToThePreviousSave() throws IOException {
    write("old", "new");
    byte[] whole = Files.readAllBytes(newest());
    for (int bit = 0; bit < 8 * whole.length; bit++) {
      byte[] flipped = whole.clone();
      flipped[bit / 8] ^= (byte) (1 << (bit % 8));
      Files.write(newest(), flipped);
      assertThat(read()).isEqualTo("old");
    }
    for (int length = 0; length < whole.length; length++) {
      Files.write(newest(), Arrays.copyOf(whole, length));
      assertThat(read()).isEqualTo("old");
    }
    assertThat(warnings)
        .hasSize(9 * whole.length)
        .allMatch(
            line ->
                line.startsWith(newest() + " is damaged: ")
                    && line.endsWith("the previous save is used, from " + TIME));
  }

  @Test
  void aHeaderOfAnyContentIsReadOrCalledDamaged() throws IOException {
    write("old", "new");
    byte[] whole = Files.readAllBytes(newest());
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      Files.write(newest(), whole);
      forge(
          file ->
              file.put(12 + random.nextInt(file.getChar(10)), (byte) random.nextInt())
                  .putChar(10, (char) (file.getChar(10) - random.nextInt(2))));
      assertThat(read()).isIn("old", "new");
      assertThat(list()).hasSize(1);
    }
  }

  @Test
  void aSaveThatDoesNotParseNeverDisplacesThePreviousOne() throws IOException {
    write("good", "nonsense", "new");
    assertThat(warnings)
        .singleElement()
        .asString()
        .endsWith("it has an unknown tag; it is set aside as a.damaged");
    Files.delete(newest());
    assertThat(read()).isEqualTo("good");
    assertThat(slot().delete()).isTrue();
    assertThat(folder.toFile().list()).containsExactly(FolderLock.FILE);
    assertThat(slot().delete()).isFalse();
    assertThat(slot().read(TEXT, warnings::add)).isNull();
  }

  @Test
  void withBothDamagedTheReadFailsAndNamesThem() throws IOException {
    write("old", "new");
    Files.write(newest(), new byte[0]);
    Files.writeString(folder.resolve("a.previous"), "some other kind of file");
    assertThatThrownBy(this::read)
        .hasMessage(
            newest()
                + " is damaged: it is empty, and a.previous is damaged: it does not begin as a save does");
    assertThat(list().get(0).problem()).endsWith("it is empty");
  }

  @Test
  void aNewerVersionIsRefusedByNameAndNotOverwritten() throws IOException {
    write("old", "new");
    forge(file -> file.putShort(8, (short) 2));
    byte[] newer = Files.readAllBytes(newest());
    String message =
        "a.save is in version 2 of the format, from a newer Keel; this one knows version 1";
    assertThatThrownBy(this::read).hasMessageEndingWith(message);
    assertThatThrownBy(() -> write("next"))
        .hasMessageEndingWith(message + ", and is not overwritten");
    assertThat(list().get(0).problem()).endsWith(message);
    assertThat(newest()).hasBinaryContent(newer);
  }

  @Test
  void aSizePastTheLimitIsRefusedFromTheHeader() throws IOException {
    write("only");
    forge(file -> file.putLong(20, 3L << 30));
    assertThatThrownBy(this::read)
        .hasMessageEndingWith("larger than the limit of 256 MiB, and there is no previous save");
  }

  @Test
  void slotsAreListedNewestFirstUnderTheirOwnNames() throws IOException {
    List<String> names =
        List.of("Save", "save", "nul", "../up", "é", "保存 1", "a.", "\0\n", "😀".repeat(200));
    for (int i = 0; i < names.size(); i++) {
      new Slot(folder, names.get(i))
          .write(TIME.minusSeconds(i), "é" + i, new byte[i], TEXT, warnings::add);
    }
    assertThat(list()).extracting(SlotInfo::name).isEqualTo(names);
    assertThat(list().get(1))
        .isEqualTo(
            new SlotInfo(
                "save", TIME.minusSeconds(1), Files.size(folder.resolve("save.save")), "é1", null));
    assertThat(new Slot(folder, "e\u0301").exists()).isTrue();

    Files.copy(folder.resolve("save.save"), folder.resolve("backup.save"));
    Files.copy(folder.resolve("save.save"), folder.resolve("save - Copy.save"));
    assertThat(list()).extracting(SlotInfo::name).hasSize(names.size() + 1).contains("backup");
    assertThat(warnings).singleElement().asString().contains("save - Copy.save is left out");
  }
}
