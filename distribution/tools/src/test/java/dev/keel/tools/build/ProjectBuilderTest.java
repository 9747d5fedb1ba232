package dev.keel.tools.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.fixtures.JarBuilder;
import dev.keel.kernel.Installation;
import dev.keel.tools.ToolException;
import dev.keel.tools.project.Project;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ProjectBuilderTest {
  private Path folder;
  private Installation installation;
  private ProjectBuilder builder;

  @BeforeEach
  void makeProject(@TempDir Path temporary) throws IOException {
    folder = temporary.resolve("my game #1");
    installation = new Installation(temporary.resolve("keel"));
    Files.createDirectories(folder.resolve("src/main/java"));
  }

  @AfterEach
  void close() throws IOException {
    if (builder != null) {
      builder.close();
    }
  }

  @Test
  void onlyWhatAnEditCanAffectIsCompiled() throws Exception {
    java("Base", "class Base { static final int A = 1, B = 2; int f() { return 1; } }");
    java("Middle", "class Middle extends Base {}");
    java("Caller", "class Caller { long n = new Middle().f(); }");
    java("UsesA", "class UsesA { static final int C = Base.A + 1; }");
    java("UsesB", "class UsesB { int n = Base.B; }");
    java("UsesC", "class UsesC { int n = UsesA.C; }");
    java("Apart", "class Apart { int A; int f() { return A; } }");
    assertThat(compiled()).hasSize(7);
    assertThat(compiled()).isEmpty();

    edit("Base", "return 1;", "Runnable r = () -> new Object() {}; return 2;");
    assertThat(compiled()).containsExactly("Base");
    edit("Base", "int f()", "private void g() {} int f()");
    assertThat(compiled()).containsExactly("Base");
    edit("Base", "A = 1", "A = 5");
    assertThat(compiled()).containsExactly("Base", "UsesA", "UsesC");
    edit("Base", "int f()", "long f()");
    assertThat(compiled()).containsExactly("Base", "Caller", "Middle");
    java("Added", "class Added {}");
    assertThat(compiled()).containsExactly("Added");
  }

  @Test
  void whatIsDeletedOrRenamedLeavesNothing() throws Exception {
    java("A", "class A { class In {} Object o = new Object() {}; } class Second {}");
    Path old = java("Old", "class Old {}");
    Path resource = write("src/main/resources/a.txt", "a");
    assertThat(build().entries()).hasSize(6);

    java("A", "class A {}");
    Files.delete(old);
    Files.delete(resource);
    java("New", "class New {}");
    assertThat(build().entries()).containsOnlyKeys("A.class", "New.class");
  }

  @Test
  void aFailedBuildLosesNoWork() throws Exception {
    java("K", "class K { static final String S = \"old\"; }");
    java("User", "class User { String s = K.S; }");
    java("Other", "class Other {}");
    build();
    edit("K", "old", "new");
    java("Other", "class Other {");
    assertThat(build().entries()).isEmpty();
    assertThat(build().succeeded()).isFalse();

    java("Other", "class Other {}");
    assertThat(text(build(), "User.class")).contains("new").doesNotContain("old");
  }

  @Test
  void anErrorThatOnlyAStaleClassWouldGiveIsNone() throws Exception {
    String labels = "void f(int n) { switch (n) { case ONE: case B.NEXT: } }";
    java("A", "class A { static final int ONE = 1; " + labels + " }");
    java("B", "class B { static final int NEXT = A.ONE + 1; }");
    build();
    edit("A", "ONE = 1", "ONE = 2");
    assertThat(compiled()).containsExactly("A", "B");
  }

  @Test
  void anEditThatKeepsSizeAndTimeIsSeen() throws Exception {
    Path file = java("A", "class A { String s = \"one\"; }");
    FileTime time = Files.getLastModifiedTime(file);
    build();
    edit("A", "one", "two");
    Files.setLastModifiedTime(file, time);
    assertThat(text(build(), "A.class")).contains("two");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void whatEditorsLeaveAboutIsIgnored() throws Exception {
    Path file = java("A", "class A {}");
    for (String name :
        List.of("._A.java", "A.java~", "#A.java#", "A.java___jb_tmp___", ".a/A.java")) {
      write("src/main/java/" + name, "not Java");
      write("src/main/resources/" + name, "not wanted");
    }
    Files.createSymbolicLink(file.resolveSibling(".#A.java"), Path.of("user@host.1234"));
    Files.createSymbolicLink(file.resolveSibling("Gone.java"), Path.of("nowhere"));
    Files.createSymbolicLink(file.resolveSibling("loop"), file.getParent());
    java("module-info", "module a { requires dev.keel.api; }");
    write("assets/big.png", "");
    write("src/main/resources/assets/other.png", "");
    assertThat(build().entries()).containsOnlyKeys("A.class");
  }

  @Test
  void anyUnicodeFileCompilesAlikeAndALegacyOneIsExplained() throws Exception {
    String source = "class A {\n  String s = \"café\";\n}\n";
    Path file = java("A", source);
    byte[] plain = build().entries().get("A.class");
    Files.writeString(file, "\uFEFF" + source.replace("\n", "\r\n"));
    assertThat(build().entries().get("A.class")).isEqualTo(plain);
    Files.writeString(file, source, UTF_16);
    assertThat(build().entries().get("A.class")).isEqualTo(plain);

    Files.writeString(file, source, ISO_8859_1);
    assertThat(build().problems())
        .containsExactly(
            new Problem(
                file,
                2,
                18,
                "not valid UTF-8; save the file as UTF-8",
                "  String s = \"caf\uFFFD\";"));

    pom(
        "<properties><project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding></properties>");
    assertThat(build().entries().get("A.class")).isEqualTo(plain);
  }

  @Test
  void aProblemHasItsPlaceAndIsInEnglish() throws Exception {
    java("B", "class B {}");
    build();
    Path file = java("A", "class A {\r\n\tint n = missing;\r\n}");
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.JAPAN); // Every JDK has messages in Japanese.
    try {
      String message = "cannot find symbol\n  symbol:   variable missing\n  location: class A";
      assertThat(build().problems())
          .containsExactly(new Problem(file, 2, 10, message, "\tint n = missing;"));
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void aFileThatOverwhelmsTheCompilerIsAProblem() throws Exception {
    java("A", "class A { int n = " + "(".repeat(50_000) + "1" + ")".repeat(50_000) + "; }");
    assertThat(build().problems()).singleElement().asString().contains("StackOverflowError");
    java("A", "class A {}");
    assertThat(compiled()).containsExactly("A");
  }

  @Test
  void aLibraryThatChangesIsReadAgain() throws Exception {
    String library = "package l; public class L { public static final String S = \"%s\"; }";
    Path jar = JarBuilder.library(library.formatted("one")).writeTo(folder.resolve("lib/l.jar"));
    FileTime time = Files.getLastModifiedTime(jar);
    java("A", "class A { String s = l.L.S; }");
    assertThat(text(build(), "A.class")).contains("one");

    Files.writeString(jar, "PK, half copied");
    assertThat(build().problems()).singleElement().extracting(Problem::file).isEqualTo(jar);
    Files.write(jar, JarBuilder.library(library.formatted("two")).bytes());
    Files.setLastModifiedTime(jar, time);
    assertThat(text(build(), "A.class")).contains("two");
    assertThat(compiled()).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void noJarStaysOpen() throws Exception {
    Path jar =
        JarBuilder.library("package l; public class L {}").writeTo(folder.resolve("lib/l.jar"));
    java("A", "class A extends l.L {}");
    build();
    assertThat(compiled()).isEmpty();
    for (File descriptor : new File("/proc/self/fd").listFiles()) {
      assertThat(descriptor.getCanonicalFile()).isNotEqualTo(jar.toFile().getCanonicalFile());
    }
  }

  @Test
  void whatAPluginCannotLinkToDoesNotCompile() throws Exception {
    Path lib = installation.home().resolve("lib");
    JarBuilder.library("package j; public class J {}").writeTo(lib.resolve("joml-1.10.8.jar"));
    JarBuilder.library("package p; public class P {}").writeTo(lib.resolve("picocli-4.7.7.jar"));
    java("A", "class A { j.J j; p.P p; org.junit.jupiter.api.Test t; }");
    assertThat(build().problems())
        .extracting(Problem::message)
        .containsExactly(
            "package p does not exist", "package org.junit.jupiter.api does not exist");
  }

  @Test
  void resourcesAreChosenPlacedAndFilledIn() throws Exception {
    pom(
        """
        <version>2.0</version><name>Café</name>
        <build><resources><resource>
          <directory>data</directory><targetPath>conf</targetPath><filtering>true</filtering>
          <includes><include>**/*.conf</include></includes><excludes><exclude>old/</exclude></excludes>
        </resource></resources></build>
        """);
    write("data/a.conf", "é ${project.name} @project.version@ ${other}");
    write("data/old/b.conf", "");
    write("data/c.txt", "");
    Build build = build();
    assertThat(build.entries()).containsOnlyKeys("conf/a.conf");
    assertThat(text(build, "conf/a.conf")).isEqualTo("é Café 2.0 ${other}");
  }

  @Test
  void aBndFileMakesABundle() throws Exception {
    JarBuilder.library(
            "package in.a; public class A { in.b.B b; }",
            "package in.b; public class B { javax.sql.DataSource source; }",
            "package in.c; public class Unused {}")
        .writeTo(folder.resolve("lib/in.jar"));
    JarBuilder.library("package out; public class O {}").writeTo(folder.resolve("lib/out.jar"));
    java("Own", "package own; class Own { in.a.A a; java.util.List<out.O> all; }");
    write(
        "bnd.bnd",
        """
        Bundle-SymbolicName: my.bundle
        Keel-Name: mine
        Export-Package: own.*;-noimport:=true
        Import-Package: javax.*;resolution:=optional, \\
          extra;version="[1,2)", *
        -conditionalpackage: in.*
        """);
    Build build = build();
    assertThat(build.entries())
        .containsOnlyKeys("META-INF/MANIFEST.MF", "own/Own.class", "in/a/A.class", "in/b/B.class");
    Attributes headers =
        new Manifest(new ByteArrayInputStream(build.entries().get("META-INF/MANIFEST.MF")))
            .getMainAttributes();
    assertThat(
            Stream.of("Bundle-SymbolicName", "Keel-Name", "Export-Package", "Import-Package")
                .map(headers::getValue))
        .containsExactly(
            "my.bundle",
            "mine",
            "own;version=1.0",
            "extra;version=\"[1,2)\",javax.sql;resolution:=optional,out");
    assertThat(Project.read(folder, installation).libraries())
        .containsExactly(folder.resolve("lib/out.jar"));
  }

  @Test
  void aReleaseBeyondThisJavaIsRefused() throws Exception {
    pom("<properties><maven.compiler.release>99</maven.compiler.release></properties>");
    assertThatThrownBy(this::build).hasMessageContaining("pom.xml asks for Java 99");
  }

  @Test
  void aRuntimeWithNoCompilerSaysThatAJdkIsNeeded() throws Exception {
    for (String modules : List.of("java.xml", "java.se")) {
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "--limit-modules=" + modules,
                  "--class-path=" + System.getProperty("java.class.path"),
                  OnJre.class.getName(),
                  folder.toString())
              .redirectErrorStream(true)
              .start();
      assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
          .contains("ToolException: compiling needs a JDK");
    }
  }

  static final class OnJre {
    private OnJre() {}

    public static void main(String[] args) throws IOException, ToolException {
      new ProjectBuilder(Project.read(Path.of(args[0])), Installation.locate()).close();
    }
  }

  private Build build() throws IOException, ToolException {
    if (builder == null) {
      builder = new ProjectBuilder(Project.read(folder, installation), installation);
    }
    return builder.build();
  }

  private List<String> compiled() throws IOException, ToolException {
    Build build = build();
    assertThat(build.problems()).isEmpty();
    return build.compiled().stream()
        .map(file -> file.getFileName().toString().replace(".java", ""))
        .toList();
  }

  private static String text(Build build, String entry) {
    assertThat(build.problems()).isEmpty();
    return new String(build.entries().get(entry), UTF_8);
  }

  private void pom(String content) throws IOException {
    write("pom.xml", "<project><artifactId>game</artifactId>" + content + "</project>");
    close();
    builder = null;
  }

  private void edit(String name, String text, String replacement) throws IOException {
    String source = Files.readString(folder.resolve("src/main/java/" + name + ".java"));
    java(name, source.replace(text, replacement));
  }

  private Path java(String name, String source) throws IOException {
    return write("src/main/java/" + name + ".java", source);
  }

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    return Files.writeString(folder.resolve(path), text);
  }
}
