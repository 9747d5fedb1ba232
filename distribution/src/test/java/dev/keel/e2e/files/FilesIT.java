package dev.keel.e2e.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.e2e.files.probe.Reader;
import dev.keel.fixtures.JarBuilder;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesIT {
  @TempDir Path folder;

  private void game(String text) {
    JarBuilder.plugin(Reader.class)
        .header("Keel-Name", "reader")
        .file("application.conf", "")
        .file("assets/own.txt", text)
        .writeTo(folder.resolve("plugins/reader.jar"));
  }

  private Path write(String path, byte[] content) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    return Files.write(folder.resolve(path), content);
  }

  private static byte[] pack(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("own.txt"));
      zip.write(text.getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("pack.conf"));
      zip.write("version = 1.20".getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private List<String> openFiles(Keel keel) throws IOException {
    List<String> open = new ArrayList<>();
    for (File descriptor : new File("/proc/" + keel.pid() + "/fd").listFiles()) {
      open.add(descriptor.getCanonicalPath());
    }
    return open;
  }

  @Test
  void overridesComeAndGoWhileTheGameRuns() throws IOException {
    game("the jar");
    try (Keel keel = Keel.run(folder).with("--headless").start()) {
      keel.await("^started with the jar$");
      keel.send("t follow own.txt");
      keel.await("^now the jar$");
      game("a new jar");
      keel.await("^started with a new jar$");
      keel.await("^same mount true$");
      keel.await("^now a new jar$");

      Path pack = write("plugins/mod.zip", pack("a pack"));
      keel.await("^now a pack$");
      assertThat(keel.ask("d.bundleList"))
          .anyMatch(line -> line.matches(".*/mod\\.zip +yes +1\\.20 +2"))
          .anyMatch(line -> line.matches(".*/reader\\.jar +yes +- +1"));
      assertThat(keel.ask("d.mounts own.txt"))
          .satisfiesExactly(
              line -> assertThat(line).startsWith("URI"),
              line -> assertThat(line).matches("assets:// +200 +pack +files +.*mod\\.zip"),
              line -> assertThat(line).matches("assets:// +100 +jar +reader +.*reader\\.jar"));
      assertThat(openFiles(keel)).noneMatch(file -> file.startsWith(keel.plugins().toString()));

      write("plugins/mod.zip", Arrays.copyOf(pack("half"), 50));
      keel.await("mod\\.zip: not a whole zip file.*its last good version stays");
      assertThat(keel.ask("k.reload files", "t read own.txt")).endsWith("a pack");
      write("plugins/mod.zip", pack("a new pack"));
      keel.await("^now a new pack$");
      assertThat(keel.output()).filteredOn(line -> line.contains("not a whole zip")).hasSize(1);

      Path loose = write("data/assets/own.txt", "the player's".getBytes(UTF_8));
      keel.await("^now the player's$");
      write("art/own.txt", "the artist's".getBytes(UTF_8));
      keel.ask("e.set files.watch poll");
      keel.send("e.set files.mounts art");
      keel.await("^now the artist's$");
      write("art/own.txt", "edited".getBytes(UTF_8));
      keel.await("^now edited$");
      keel.send("e.set files.mounts []");
      keel.await("^now the player's$");
      Files.delete(loose);
      Files.delete(pack);
      keel.await("^now a new jar$");

      assertThat(String.join("\n", keel.ask("d.help"))).contains("d.mounts", "d.bundleList");
      assertThat(keel.quit()).isZero();
      assertThat(keel.errors()).isEmpty();
    }
  }

  @Test
  void streamsAndMountsOutliveBothSidesSwapsAndEndWithTheirOwner() throws IOException {
    game("0123456789");
    try (Keel keel = Keel.run(folder).with("--headless").start()) {
      assertThat(keel.ask("t open own.txt", "t take 3", "t create notes://a", "t put one"))
          .containsExactly("done", "012", "done", "done");
      keel.ask("k.reload files", "k.reload reader", "k.reload files", "c.wait 5");
      assertThat(keel.ask("k.leaks")).containsExactly("No retired class loader is alive.");
      assertThat(keel.ask("t take 3", "t put two", "t close now", "t read notes://a"))
          .containsExactly("345", "done", "done", "onetwo");

      keel.ask("t open notes://a", "t create notes://a", "t put unfinished");
      assertThat(openFiles(keel)).filteredOn(file -> file.contains("/notes/")).hasSize(2);
      keel.ask("k.uninstall reader", "c.wait 5");
      assertThat(openFiles(keel)).noneMatch(file -> file.contains("/notes/"));
      assertThat(folder.resolve("notes").toFile().list()).containsExactly("a");
      assertThat(folder.resolve("notes/a")).hasContent("onetwo");
      assertThat(keel.ask("d.mounts")).noneMatch(line -> line.contains("reader"));
      assertThat(keel.quit()).isZero();
      assertThat(keel.errors()).isEmpty();
    }
  }

  @Test
  void foldersWithOddNamesFilesFromWindowsAndATurkishLocaleChangeNothing() throws IOException {
    game("the jar");
    write("Öyün ı 100%+/MINI.ZIP", pack("\uFEFFa pack"));
    write("Öyün ı 100%+/loose/TITLE.conf", "include \"İç\"\r\n".getBytes(UTF_16));
    write("Öyün ı 100%+/loose/İç.conf", "\uFEFFname = Işık\r\n".getBytes(UTF_8));
    write("dätä dir/settings.conf", "\uFEFFinclude \"more\"\r\n".getBytes(UTF_8));
    write(
        "dätä dir/more.conf",
        "files.mounts = [\r\n{ path = \"Öyün ı 100%+\", mode = packs }\r\n\"Öyün ı 100%+/loose\"]\r\n"
            .getBytes(UTF_16));
    Path temporary = Files.createDirectory(folder.resolve("tëmp dir"));
    Keel keel =
        Keel.command(folder, "run", "--headless", "--data", "dätä dir", "--plugins", "plugins")
            .env("TMPDIR", temporary.toString())
            .env("KEEL_JAVA_OPTS", "-Duser.language=tr -Duser.country=TR")
            .exec("t setting TITLE.conf", "t read title.conf")
            .exec("t create user://ş/a", "t put çay", "t close now", "e.quit")
            .finish();
    assertThat(keel.output())
        .containsSubsequence(
            "started with a pack",
            "Işık",
            "assets://title.conf: no such file; did you mean assets://TITLE.conf?");
    assertThat(folder.resolve("dätä dir/user/ş/a")).usingCharset(UTF_8).hasContent("çay");
    assertThat(temporary).isEmptyDirectory();
    assertThat(keel.errors()).isEmpty();
  }
}
