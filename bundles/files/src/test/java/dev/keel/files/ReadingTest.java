package dev.keel.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigUtil;
import dev.keel.api.UsageException;
import dev.keel.api.files.FileInfo;
import dev.keel.api.files.Mount;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest extends WithRig {
  @BeforeEach
  void mountAFolder() throws IOException {
    rig.mount("a", 1);
  }

  @ParameterizedTest
  @CsvSource({
    "'', ui/a.png, assets://ui/a.png",
    "'', ASSETS://ui//./b/../a.png, assets://ui/a.png",
    "'', user:\\\\logs\\a.txt, user://logs/a.txt",
    "'', 100% a+b%20c.png, assets://100% a+b%20c.png",
    "'', cafe\u0301.png, assets://caf\u00e9.png",
    "dlc://models/ship.gltf, ..\\skins\\a.png, dlc://skins/a.png",
    "dlc://models/, a.png, dlc://models/a.png",
    "dlc://models/ship.gltf, assets://a.png, assets://a.png"
  })
  void aUriHasOneNormalForm(String base, String uri, String normal) {
    assertThat(rig.files.resolve(base, uri)).isEqualTo(normal);
    assertThat(rig.files.resolve("", normal)).isEqualTo(normal);
  }

  @ParameterizedTest
  @CsvSource({
    "../../a, leads out of its mount",
    "assets://a/../../b, leads out of its mount",
    "/a, an absolute path",
    "assets:///a, an absolute path",
    "C:\\Games\\a.png, an absolute path",
    "c:a.png, an absolute path",
    "\\\\server\\share, an absolute path",
    "assets:/a, two slashes",
    "a\u001b[2Jb, control characters"
  })
  void aMalformedUriIsRefusedWithItsCause(String uri, String cause) {
    assertThatThrownBy(() -> rig.files.resolve("ui/a.conf", uri))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(cause);
    assertThat(rig.read(uri)).contains(cause).doesNotContain("\u001b");
    assertThat(rig.files.info(uri)).isNull();
  }

  @Test
  void pathsHaveLimits() {
    assertThat(rig.files.resolve("", "a/".repeat(64))).hasSize("assets://".length() + 127);
    assertThat(rig.read("a/".repeat(64) + "a")).endsWith("nested deeper than the limit of 64");
    assertThat(rig.read("a".repeat(1025))).endsWith("longer than the limit of 1024 characters");
    assertThat(rig.read("a".repeat(1024))).endsWith("no such file");
  }

  @Test
  void describesAndListsWhatAllMountsHave() throws IOException {
    Path file = rig.write("a/ui/Logo.PNG", "12345");
    Mount pack = rig.mount(Zip.of("ui/font.ttf", "x", "ui/icons/a", "y"));
    rig.files.mount("assets://ui/mods/one", rig.root.resolve("a"), 0);
    FileInfo info = rig.files.info("ui/Logo.PNG");
    assertThat(info)
        .isEqualTo(
            new FileInfo(
                "assets://ui/Logo.PNG",
                false,
                5,
                Files.getLastModifiedTime(file).toInstant(),
                "image/png",
                rig.root.resolve("a"),
                info.stamp()));
    assertThat(rig.files.info("ui/font.ttf").source()).isEqualTo(pack.source());
    assertThat(rig.files.info("ui/icons/a").contentType()).isEqualTo("application/octet-stream");
    assertThat(rig.list("ui/"))
        .containsExactly(
            "assets://ui/Logo.PNG",
            "assets://ui/font.ttf",
            "assets://ui/icons",
            "assets://ui/mods");
    assertThat(rig.read("ui/mods/one/ui/Logo.PNG")).isEqualTo("12345");
    assertThat(rig.read("ui")).isEqualTo("assets://ui: it is a folder");
    assertThatThrownBy(() -> rig.list("ui/Logo.PNG")).hasMessageEndingWith("not a folder");
  }

  @ParameterizedTest
  @CsvSource({
    "UI/Hero.png, assets://ui/hero.png",
    "ui/hreo.png, assets://ui/hero.png",
    "ui/hero.jpeg, assets://ui/hero.png",
    "ui/hero, assets://ui/hero.png",
    "assets/ui/hero.png, assets://ui/hero.png",
    "sound/HIT.WAV, assets://sounds/hit.wav",
    "asset://ui/hero.png, assets://"
  })
  void aNearMissSaysDidYouMean(String typed, String meant) throws IOException {
    rig.write("a/ui/hero.png", "");
    rig.mount(Zip.of("sounds/hit.wav", ""));
    assertThat(rig.files.exists(typed)).isFalse();
    assertThatThrownBy(() -> rig.files.readBytes(typed))
        .isInstanceOf(FileNotFoundException.class)
        .hasMessageEndingWith("; did you mean " + meant + "?");
  }

  @Test
  void textIsReadAsEditorsSaveIt() throws IOException {
    String text = "\uFEFF{\r\n\"name\": \"Zoë\"}\r\n";
    for (byte[] bytes :
        List.of(
            text.getBytes(UTF_8), text.getBytes(UTF_16LE), text.substring(1).getBytes(UTF_16))) {
      rig.write("a/a.json", bytes);
      rig.write("a/included.conf", bytes);
      rig.write("a/a.conf", "\uFEFFinclude \"included\"\r\n");
      assertThat(rig.read("a.json")).isEqualTo("{\n\"name\": \"Zoë\"}\n");
      assertThat(rig.files.readJson("a.json")).isEqualTo(Map.of("name", "Zoë"));
      assertThat(rig.files.readConfig("a.json").getString("name")).isEqualTo("Zoë");
      assertThat(rig.files.readConfig("a.conf").getString("name")).isEqualTo("Zoë");
    }
    rig.write("a/a.txt", "one\nZoë!".getBytes(ISO_8859_1));
    assertThat(rig.read("a.txt"))
        .isEqualTo("assets://a.txt: line 2: not valid UTF-8; save the file as UTF-8");
  }

  @Test
  void aDataFileIncludesThroughTheMountsOfItsSchemeAndNoFurther() throws IOException {
    Path outside = rig.write("outside.conf", "hp = 0");
    rig.mount(Zip.of("base.conf", "hp = 3"));
    rig.write("a/foes/orc.conf", "include \"../base\"\ninclude \"absent\"\nmost = ${hp}");
    assertThat(rig.files.readConfig("foes/orc.conf").getInt("most")).isEqualTo(3);
    for (String target :
        List.of(
            "\"../outside.conf\"",
            "\"user://a.conf\"",
            "url(\"" + outside.toUri() + "\")",
            "file(" + ConfigUtil.quoteString(outside.toString()) + ")",
            "classpath(\"reference.conf\")")) {
      rig.write("a/bad.conf", "include " + target);
      assertThatThrownBy(() -> rig.files.readConfig("bad.conf"))
          .hasMessageStartingWith("assets://bad.conf: cannot include ")
          .hasMessageEndingWith("only files under assets://, by a relative path");
    }
    assertThatThrownBy(() -> rig.files.readConfig("foes/orcs.conf"))
        .hasMessageEndingWith("did you mean assets://foes/orc.conf?");
  }

  @Test
  void aFileTooLargeToReadWholeIsRefusedAndCanBeStreamed() throws IOException {
    try (RandomAccessFile sparse = new RandomAccessFile(rig.root.resolve("a/big").toFile(), "rw")) {
      sparse.seek(3L << 30);
      sparse.write(7);
    }
    assertThatThrownBy(() -> rig.files.readBytes("big")).hasMessageContaining("limit of 1024 MiB");
    assertThat(rig.read("big")).contains("limit of 64 MiB");
    try (InputStream in = rig.files.open("big")) {
      in.skipNBytes(3L << 30);
      assertThat(in.readAllBytes()).containsExactly(7);
    }
  }

  @Test
  void aLargeFileArrivesWholeEvenOnAnInterruptedThread() throws IOException {
    byte[] content = new byte[(17 << 20) + 1];
    Arrays.fill(content, 5, content.length, (byte) 9);
    rig.write("a/loose", content);
    Thread.currentThread().interrupt();
    try {
      rig.mount(new Zip().add("packed", content, entry -> {}));
      assertThat(Arrays.mismatch(rig.files.readBytes("loose"), content)).isEqualTo(-1);
      assertThat(Arrays.mismatch(rig.files.readBytes("packed"), content)).isEqualTo(-1);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aPipeIsNotServed() throws Exception {
    new ProcessBuilder("mkfifo", rig.root.resolve("a/pipe").toString()).start().waitFor();
    assertThat(rig.read("pipe")).isEqualTo("assets://pipe: not an ordinary file");
  }

  @Test
  void anEditThatKeepsSizeAndDateChangesTheStamp() throws IOException {
    Path file = rig.write("a/a", "one");
    FileTime date = Files.getLastModifiedTime(file);
    String stamp = rig.files.info("a").stamp();
    // The system's clock for files ticks only every few milliseconds.
    while (Files.getLastModifiedTime(file).equals(date)) {
      rig.write("a/a", "two");
    }
    Files.setLastModifiedTime(file, date);
    assertThat(rig.files.info("a").stamp()).isNotEqualTo(stamp);
  }
}
