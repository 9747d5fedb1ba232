package dev.keel.files;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.files.FileInfo;
import dev.keel.api.files.Mount;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PackTest extends WithRig {
  private static final byte[] TEXT = "some text, some text".getBytes(UTF_8);

  private void assertRefused(byte[] zip, String cause) {
    assertThatThrownBy(() -> rig.files.mount("assets://", rig.write("bad.zip", zip), 1))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll("bad.zip", cause);
    assertThat(rig.scratch).isEmptyDirectory();
  }

  @Test
  void readsWhatTheJdkWrites() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write("#!/bin/sh a self-extracting zip\n".getBytes(UTF_8));
    Instant exact = Instant.parse("2024-02-29T12:34:57Z");
    LocalDateTime local = LocalDateTime.parse("2021-12-31T23:59:58");
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setComment("a comment");
      zip.putNextEntry(new ZipEntry("empty/"));
      zip.putNextEntry(new ZipEntry("nothing").setLastModifiedTime(FileTime.from(exact)));
      ZipEntry entry = new ZipEntry("./d/日本.txt");
      entry.setTimeLocal(local);
      zip.putNextEntry(entry);
      zip.write(TEXT);
    }
    bytes.write(new byte[300]);
    rig.files.mount("assets://", rig.write("a.pak", bytes.toByteArray()), 1);
    assertThat(rig.list("")).containsExactly("assets://d", "assets://empty", "assets://nothing");
    assertThat(rig.files.readBytes("d/日本.txt")).isEqualTo(TEXT);
    assertThat(rig.files.readBytes("nothing")).isEmpty();
    assertThat(rig.files.info("nothing").modified()).isEqualTo(exact);
    assertThat(rig.files.info("d/日本.txt").modified())
        .isEqualTo(local.atZone(ZoneId.systemDefault()).toInstant());
  }

  @Test
  void readsNamesAsWindowsAndMacOsWriteThem() throws IOException {
    byte[] cyrillic = "мир".getBytes(Charset.forName("IBM866"));
    ByteBuffer field = ByteBuffer.allocate(15).order(LITTLE_ENDIAN).putInt(11 << 16 | 0x7075);
    field.put((byte) 1).putInt(Zip.crc(cyrillic)).put("мир".getBytes(UTF_8));
    rig.mount(
        Zip.of("__MACOSX/._a", "", ".DS_Store", "", "old\\style", "", "aux.png", "", "a%20+b", "")
            .add("cafe\u0301", TEXT, entry -> entry.flags = 0)
            .add("", TEXT, entry -> legacy(entry, "Bäume".getBytes(Charset.forName("IBM437"))))
            .add("", TEXT, entry -> legacy(entry, cyrillic).extra = field.array()));
    assertThat(rig.list(""))
        .map(uri -> uri.substring("assets://".length()))
        .containsExactly("Bäume", "a%20+b", "aux.png", "caf\u00e9", "old", "мир");
    assertThat(rig.files.readBytes("caf\u00e9")).isEqualTo(TEXT);
    assertThat(rig.files.exists("old/style")).isTrue();
    assertThat(rig.notices).isEmpty();
  }

  private static Zip.Entry legacy(Zip.Entry entry, byte[] name) {
    entry.flags = 0;
    entry.name = name;
    return entry;
  }

  @Test
  void readsZip64AndACountThatHasWrapped() throws IOException {
    Zip zip = new Zip();
    for (int i = 0; i < 66_000; i++) {
      zip.stored("d/" + i, new byte[] {(byte) i});
    }
    rig.files.mount("wrapped://", rig.write("wrapped.zip", zip.bytes()), 1);
    rig.files.mount("wide://", rig.write("wide.zip", zip.zip64().bytes()), 1);
    for (String scheme : List.of("wrapped://", "wide://")) {
      assertThat(rig.files.mountsOf(scheme).get(0).files()).isEqualTo(66_000);
      assertThat(rig.files.readBytes(scheme + "d/65999")).containsExactly((byte) 65_999);
    }
  }

  @Test
  void entriesThatTryToLeaveAreLeftOutWithOneMessage() throws IOException {
    rig.mount(
        Zip.of("../a", "", "d/../b", "", "..\\c", "", "/e", "", "C:/f", "", "\u001b", "", "ok", "")
            .add("link", "../secret".getBytes(UTF_8), entry -> entry.unixMode = 0120777));
    assertThat(rig.list("")).containsExactly("assets://ok");
    assertThat(rig.read("link")).isEqualTo("assets://link: a link in a pack is not followed");
    assertThat(rig.notices)
        .singleElement()
        .asString()
        .endsWith("pack.zip: \"../a\" is left out: \"..\" leads out of its mount (and 6 more)");
  }

  @Test
  void aZippedAssetsFolderIsItsOwnRootOnAssetsOnly() throws IOException {
    Mount mount = rig.mount(Zip.of("assets/a", "a", "pack.conf", "version = 1.10"));
    rig.files.mount("raw://", mount.source(), 1);
    assertThat(rig.read("a")).isEqualTo("a");
    assertThat(rig.read("raw://assets/a")).isEqualTo("a");
    assertThat(rig.files.mountsOf("a").get(0).version()).isEqualTo("1.10");
  }

  @Test
  void paperworkAndAFolderAroundItDoNotHideTheAssetsFolder() throws IOException {
    for (String top : List.of("", "mod-1.2/")) {
      Zip zip = Zip.of(top + "assets/a", "a", top + "pack.conf", "version = 2");
      for (String name : List.of("META-INF/MANIFEST.MF", "ReadMe.txt", "LICENSE", ".gitignore")) {
        zip.stored(top + name, TEXT);
      }
      Mount mount = rig.mount(zip);
      assertThat(rig.list("")).containsExactly("assets://a");
      assertThat(rig.files.mountsOf("a").get(0).version()).isEqualTo("2");
      assertThat(rig.files.mountsOf("a").get(0).files()).isOne();
      rig.files.unmount(mount);

      mount = rig.mount(zip.stored(top + "credits.png", TEXT));
      assertThat(rig.read(top + "assets/a")).isEqualTo("a");
      rig.files.unmount(mount);
    }
    rig.mount(Zip.of("ui/a", "a", "README", ""));
    assertThat(rig.list("")).containsExactly("assets://README", "assets://ui");
  }

  @Test
  void whatCannotBeUnpackedSaysWhyAndSparesTheRest() throws IOException {
    rig.mount(
        Zip.of("ok", "fine")
            .add("locked", TEXT, entry -> entry.flags |= 1)
            .add("lzma", TEXT, entry -> entry.method = 14)
            .add("long", new byte[1 << 20], entry -> entry.size = 10)
            .add("short", TEXT, entry -> entry.size++)
            .add("wrong", TEXT, entry -> entry.crc++)
            .add("noise", TEXT, entry -> Arrays.fill(entry.data, (byte) -1)));
    assertThat(rig.read("ok")).isEqualTo("fine");
    assertThat(rig.read("locked")).contains("assets://locked in ", "pack.zip: ", "encrypted");
    assertThat(rig.read("lzma")).endsWith("method 14; make the pack with Deflate or Store");
    assertThat(rig.read("long")).endsWith("is longer than its header says");
    assertThat(rig.read("short")).endsWith("is shorter than its header says");
    assertThat(rig.read("wrong")).endsWith("does not match its checksum");
    assertThat(rig.read("noise")).endsWith("cannot be unpacked");
    try (InputStream in = rig.files.open("long")) {
      assertThatThrownBy(() -> in.readNBytes(10)).hasMessageStartingWith("assets://long: ");
    }
  }

  @Test
  void bombsAreRefusedFromTheirHeaders() {
    assertRefused(
        Zip.of("a", "a").add("b", TEXT, entry -> entry.offset = 0).bytes(), "entries overlap");
    assertRefused(
        new Zip().add("a", TEXT, entry -> entry.size = 1 << 30).bytes(),
        "a size that cannot be true");
    Zip dense = new Zip();
    for (int i = 0; i < 3; i++) {
      dense.add(
          "a" + i,
          TEXT,
          entry -> {
            entry.data = new byte[1 << 20];
            entry.size = 1_000_000_000;
          });
    }
    assertRefused(dense.bytes(), "more than the limit of 200 times its size");
    assertRefused(
        new Zip()
            .zip64()
            .add(
                "a",
                TEXT,
                entry -> {
                  entry.method = 14;
                  entry.size = 1L << 40;
                })
            .bytes(),
        "more than the limit of 256 GiB");
    byte[] crowded = Zip.of("a", "").zip64().bytes();
    ByteBuffer.wrap(crowded).order(LITTLE_ENDIAN).putLong(crowded.length - 66, 1_000_001);
    assertRefused(crowded, "more than the limit of 1000000 entries");
  }

  @Test
  void aPackCutShortAnywhereIsRefusedEvenWithAZipInsideIt() {
    byte[] whole = Zip.of("a", "a").stored("inner.zip", Zip.of("b", "b").bytes()).bytes();
    for (int length = 0; length < whole.length; length++) {
      assertRefused(Arrays.copyOf(whole, length), "not a whole zip file");
    }
  }

  @Property(seed = "1", tries = 30)
  void aDamagedPackIsRefusedOrReadRightAndNeverMisread(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Zip zip = new Zip().add("d/a", TEXT, entry -> {}).stored("bé", TEXT).stored("c", TEXT);
    byte[] whole = (random.nextBoolean() ? zip : zip.zip64()).bytes();
    try (Rig fuzzed = new Rig()) {
      for (int n = 0; n < 100; n++) {
        byte[] bytes = whole.clone();
        int at = random.nextInt(bytes.length);
        int to = Math.min(bytes.length, at + 1 + random.nextInt(2) * random.nextInt(8));
        Arrays.fill(bytes, at, to, (byte) (random.nextBoolean() ? -1 : random.nextInt(256)));
        try {
          fuzzed.files.unmount(readAll(fuzzed, fuzzed.write(n + ".zip", bytes)));
        } catch (IOException e) {
          assertThat(e).hasMessageStartingWith("cannot mount ");
        }
      }
    }
  }

  private static Mount readAll(Rig fuzzed, Path zip) throws IOException {
    Mount mount = fuzzed.files.mount("assets://", zip, 1);
    Deque<FileInfo> left = new ArrayDeque<>(fuzzed.files.list(""));
    for (FileInfo file = left.poll(); file != null; file = left.poll()) {
      if (file.folder()) {
        left.addAll(fuzzed.files.list(file.uri()));
      } else if (!fuzzed.read(file.uri()).startsWith(file.uri() + " in ")) {
        assertThat(fuzzed.files.readBytes(file.uri())).isEqualTo(TEXT);
      }
    }
    return mount;
  }
}
