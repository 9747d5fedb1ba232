package dev.keel.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.host.BundleState;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BadJarTest extends EngineTest {
  static Stream<Arguments> badJars() throws IOException {
    byte[] whole = counter("bad").bytes();
    byte[] flipped = whole.clone();
    flipped[200] ^= 0x55;
    Path library = Files.createTempFile("library", ".jar");
    JarBuilder.library("package far; public class Away { public static void go() {} }")
        .writeTo(library);
    byte[] needsLibrary = counter("bad", "", "far.Away.go();").against(library).bytes();
    Files.delete(library);
    return Stream.of(
        bad("the file is empty", new byte[0]),
        bad("it is not a jar (zip) file", "<html>404</html>".getBytes(UTF_8)),
        bad("it is truncated", Arrays.copyOf(whole, whole.length / 2)),
        bad("it is damaged", flipped),
        bad("it needs package far, which no jar provides; add the jar", needsLibrary),
        bad(
            "demo.Game needs Java 55 and this is Java",
            counter("bad").edit("demo/Game.class", b -> patch(b, 7, 99)).bytes()),
        bad(
            "the class file of demo.Game is damaged",
            counter("bad").edit("demo/Game.class", b -> Arrays.copyOf(b, 90)).bytes()),
        bad(
            "names demo.Gaem, which is not in the jar; did you mean demo.Game?",
            counter("bad").file(JarBuilder.PLUGIN_LIST, "demo.Gaem").bytes()),
        bad(
            "demo.Game does not implement dev.keel.api.Plugin",
            JarBuilder.plugin("package demo; public class Game {}").bytes()),
        bad(
            "demo.Game needs a constructor without parameters",
            counter("bad", "Game(int n) {}", "").bytes()),
        bad(
            "reference.conf in game.jar: line 2",
            counter("bad").file("reference.conf", "a = 1\nb = ]").bytes()),
        bad(
            "its manifest is malformed",
            counter("bad").file(JarFile.MANIFEST_NAME, "no colon\n").bytes()),
        bad("its OSGi manifest is invalid", osgi().header("Bundle-Version", "one").bytes()),
        bad(
            "it needs Java 99 and this is Java",
            osgi()
                .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")
                .bytes()),
        bad(
            "it needs package org.joml version 2.0.0 up to 3.0.0, but Keel has 1.10.8",
            osgi().header("Import-Package", "dev.keel.api,org.joml;version=\"[2,3)\"").bytes()),
        bad(
            "dev.keel.api.future, which is not part of this Keel's API",
            osgi().header("Import-Package", "dev.keel.api.future").bytes()),
        bad("it carries its own copy of dev.keel.api", withApi(osgi()).bytes()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("badJars")
  void aBadJarGetsOneLineAndTheGameGoesOn(String cause, byte[] jar) throws IOException {
    keel.drop("game.jar", counter("v1"));
    keel.start();
    Files.write(keel.plugins.resolve("game.jar"), jar);
    assertThat(keel.await("refused")).startsWith("game.jar: refused: ").contains(cause);
    keel.reload("demo.Game");

    assertThat(keel.linesWith("game.jar")).hasSize(1);
    assertThat(keel.bundles.list())
        .anyMatch(b -> b.state() == BundleState.REFUSED && b.detail().contains(cause));
    assertRuns("v1");
    assertCountsUnbroken();
    assertThat(keel.errors()).isEmpty();
  }

  @Test
  void badJarsAtStartUpStopNothingElse() throws IOException {
    keel.drop("game.jar", counter("v1"));
    Files.write(keel.plugins.resolve("empty.jar"), new byte[0]);
    Files.createDirectory(keel.plugins.resolve("folder.jar"));
    keel.drop(
        "needy.jar", osgi().header("Bundle-SymbolicName", "needy").header("Import-Package", "far"));
    keel.start();

    assertThat(keel.linesWith("refused")).hasSize(3);
    assertThat(keel.lines()).contains("folder.jar: refused: it is a folder");
    assertRuns("v1");
  }

  @Test
  void aJarPastTheSizeLimitIsRefusedUnread() throws IOException {
    try (RandomAccessFile sparse =
        new RandomAccessFile(keel.plugins.resolve("huge.jar").toFile(), "rw")) {
      sparse.setLength(3L << 30);
    }
    keel.start();

    assertThat(keel.lines()).contains("huge.jar: refused: it is larger than the limit of 1 GiB");
  }

  @Test
  void aPlainJarThatCarriesTheApiSimplyWorks() throws IOException {
    keel.drop("game.jar", withApi(counter("v1")));
    keel.start();
    keel.reload("game");

    assertCountsUnbroken();
  }

  @Test
  void aBuildThatForgotToNameItsPluginIsToldSo() {
    JarBuilder unnamed = JarBuilder.library(source("demo.Game", "", ""));
    keel.drop("game.jar", counter("v1"));
    keel.start();
    keel.drop("game.jar", unnamed);
    keel.await("^game.jar: refused: it no longer names a plugin in META-INF/services/");
    keel.drop("first.jar", unnamed);
    keel.await("^first.jar: warning: demo.Game will not run, because META-INF/services/");

    assertRuns("v1");
    assertCountsUnbroken();
  }

  @Test
  void theStateOutlastsAnUnreadableNextVersionUnderAnotherName() throws IOException {
    Path old = keel.drop("game-1.0.jar", counter("v1"));
    keel.start();
    Files.writeString(keel.plugins.resolve("game-1.1.jar"), "cut off");
    Files.delete(old);
    keel.await("demo.Game waits, with its state");
    keel.drop("game-1.1.jar", counter("v2"));
    keel.await("^> v2");

    assertCountsUnbroken();
  }

  @Test
  void whatAShadedLibraryCouldUseNeedNotBeThere() {
    Path absent =
        JarBuilder.library("package far; public class Away { public static void go() {} }")
            .writeTo(folder.resolve("far.jar"));
    keel.drop(
        "game.jar",
        JarBuilder.plugin(
                source(
                    "com.example.Game",
                    "",
                    "say(org.shaded.Tool.name() + javax.xml.XMLConstants.class.getSimpleName());"),
                "package org.shaded; public class Tool { public static String name() { return \"t\"; } void rare() { far.Away.go(); } }")
            .against(absent)
            .file("META-INF/versions/99/org/shaded/Tool.class", "not for this Java"));
    keel.start();

    assertThat(keel.lines()).containsExactly("> tXMLConstants");
  }

  private static Arguments bad(String cause, byte[] jar) {
    return Arguments.of(cause, jar);
  }

  private static byte[] patch(byte[] bytes, int at, int value) {
    bytes[at] = (byte) value;
    return bytes;
  }

  private static JarBuilder osgi() {
    return counter("bad")
        .header("Bundle-ManifestVersion", "2")
        .header("Bundle-SymbolicName", "demo.Game");
  }

  private static JarBuilder withApi(JarBuilder jar) throws IOException {
    for (Class<?> type : List.of(Plugin.class, Keep.class)) {
      try (InputStream in = type.getResourceAsStream(type.getSimpleName() + ".class")) {
        jar.file("dev/keel/api/" + type.getSimpleName() + ".class", in.readAllBytes());
      }
    }
    return jar;
  }
}
