package dev.keel.e2e.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.e2e.Lookout;
import dev.keel.e2e.files.probe.Reader;
import dev.keel.fixtures.JarBuilder;
import dev.keel.testkit.PluginJar;
import dev.keel.testkit.TestEngine;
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
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class FilesIT {
  @TempDir Path folder;
  @RegisterExtension final TestEngine engine = new TestEngine();
  private final Lookout lookout = new Lookout(engine);

  private Path game(Path plugins, String text) {
    return JarBuilder.plugin(Reader.class)
        .header("Keel-Name", "reader")
        .file("application.conf", "")
        .file("assets/own.txt", text)
        .writeTo(plugins.resolve("reader.jar"));
  }

  private Path write(String path, byte[] content) throws IOException {
    return write(folder.resolve(path), content);
  }

  private static Path write(Path file, byte[] content) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.write(file, content);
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

  private static List<String> openFiles() throws IOException {
    List<String> open = new ArrayList<>();
    for (File descriptor : new File("/proc/self/fd").listFiles()) {
      open.add(descriptor.getCanonicalPath());
    }
    return open;
  }

  @Test
  void overridesComeAndGoWhileTheGameRuns() throws IOException {
    Path plugins = engine.set("loop.fixedStep", false).dataFolder().resolve("plugins");
    game(plugins, "the jar");
    lookout.await("^started with the jar$");
    engine.run("t follow own.txt");
    lookout.await("^now the jar$");
    game(plugins, "a new jar");
    lookout.await("^started with a new jar$");
    lookout.await("^same mount true$");
    lookout.await("^now a new jar$");

    Path pack = write(plugins.resolve("mod.zip"), pack("a pack"));
    lookout.await("^now a pack$");
    assertThat(engine.run("d.bundleList"))
        .anyMatch(line -> line.matches(".*/mod\\.zip +yes +1\\.20 +2"))
        .anyMatch(line -> line.matches(".*/reader\\.jar +yes +- +1"));
    assertThat(engine.run("d.mounts own.txt"))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("URI"),
            line -> assertThat(line).matches("assets:// +200 +pack +files +.*mod\\.zip"),
            line -> assertThat(line).matches("assets:// +100 +jar +reader +.*reader\\.jar"));
    assertThat(openFiles()).noneMatch(file -> file.startsWith(plugins.toString()));

    write(plugins.resolve("mod.zip"), Arrays.copyOf(pack("half"), 50));
    lookout.await("mod\\.zip: not a whole zip file.*its last good version stays");
    assertThat(engine.run("k.reload files", "t read own.txt")).endsWith("a pack");
    write(plugins.resolve("mod.zip"), pack("a new pack"));
    lookout.await("^now a new pack$");
    assertThat(engine.output()).filteredOn(line -> line.contains("not a whole zip")).hasSize(1);

    Path loose =
        write(engine.dataFolder().resolve("assets/own.txt"), "the player's".getBytes(UTF_8));
    lookout.await("^now the player's$");
    write("art/own.txt", "the artist's".getBytes(UTF_8));
    engine.run("e.set files.watch poll");
    engine.run("e.set files.mounts " + folder.resolve("art"));
    lookout.await("^now the artist's$");
    write("art/own.txt", "edited".getBytes(UTF_8));
    lookout.await("^now edited$");
    engine.run("e.set files.mounts []");
    lookout.await("^now the player's$");
    Files.delete(loose);
    Files.delete(pack);
    lookout.await("^now a new jar$");

    assertThat(String.join("\n", engine.run("d.help"))).contains("d.mounts", "d.bundleList");
  }

  @Test
  void streamsAndMountsOutliveBothSidesSwapsAndEndWithTheirOwner() throws IOException {
    engine.install(PluginJar.of(game(folder, "0123456789")));
    assertThat(engine.run("t open own.txt", "t take 3", "t create notes://a", "t put one"))
        .containsExactly("done", "012", "done", "done");
    engine.run("k.reload files", "k.reload reader", "k.reload files", "c.wait 5");
    assertThat(engine.run("k.leaks")).containsExactly("No retired class loader is alive.");
    assertThat(engine.run("t take 3", "t put two", "t close now", "t read notes://a"))
        .containsExactly("345", "done", "done", "onetwo");

    engine.run("t open notes://a", "t create notes://a", "t put unfinished");
    assertThat(openFiles()).filteredOn(file -> file.contains("/notes/")).hasSize(2);
    engine.run("k.uninstall reader", "c.wait 5");
    assertThat(openFiles()).noneMatch(file -> file.contains("/notes/"));
    assertThat(engine.dataFolder().resolve("notes").toFile().list()).containsExactly("a");
    assertThat(engine.dataFolder().resolve("notes/a")).hasContent("onetwo");
    assertThat(engine.run("d.mounts")).noneMatch(line -> line.contains("reader"));
  }

  @Test
  void foldersWithOddNamesFilesFromWindowsAndATurkishLocaleChangeNothing() throws IOException {
    game(folder.resolve("plugins"), "the jar");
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
