package dev.keel.tools.ship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuntimeImageTest {
  @TempDir Path folder;

  @Test
  void modulesFollowTheCodeAndTheOptions() throws Exception {
    RuntimeImage image = new RuntimeImage(Jdk.running(), Jdk.running());
    Set<String> engine = Set.of("java/lang/management/ManagementFactory");
    Set<String> game = Set.of("java/sql/Connection", "java/awt/Color", "org/example/Thing");

    assertThat(image.modules(engine, game, order("java.xml", "java.desktop")))
        .contains("java.base", "jdk.unsupported", "java.management", "java.sql", "java.xml")
        .contains("jdk.charsets", "jdk.localedata", "java.logging")
        .doesNotContain("java.desktop", "jdk.compiler");
    assertThatThrownBy(() -> image.modules(engine, game, order("assets", "java.management")))
        .hasMessageContaining("the engine needs the module java.management");
  }

  @Test
  void aJdkSaysWhatItIsFor() throws Exception {
    release("mac/Contents/Home", "21.0.2", "Darwin", "aarch64");
    release("windows", "17", "Windows", "x86_64");

    assertThat(Jdk.at(folder.resolve("mac")).platform()).isEqualTo(Target.MACOS_ARM64);
    assertThat(Jdk.at(folder.resolve("mac")).feature()).isEqualTo(21);
    assertThat(Jdk.at(folder.resolve("windows")).tool("java")).hasFileName("java.exe");
    assertThat(Target.of("Mac OS X", "x86_64")).contains(Target.MACOS);
    assertThat(Target.of("Windows 11", "amd64")).contains(Target.WINDOWS);
  }

  @Test
  void aJdkThatWillNotDoIsExplained() throws Exception {
    Jdk running = Jdk.running();
    Path newer = release("newer", "99", "Windows", "x86_64");
    Path bare = release("bare", running.version(), "Windows", "x86_64");

    assertThatThrownBy(() -> Jdk.at(folder)).hasMessageContaining("is not a JDK");
    assertThatThrownBy(() -> Jdk.at(bare.resolve("release"))).hasMessageContaining("unpack");
    assertThatThrownBy(() -> Jdk.at(release("aix", "17", "AIX", "ppc64")))
        .hasMessageContaining("AIX on ppc64");
    assertThatThrownBy(() -> new RuntimeImage(Jdk.at(newer), running))
        .hasMessageContaining("set JAVA_HOME to a JDK 99");
    assertThatThrownBy(() -> new RuntimeImage(Jdk.at(bare), running))
        .hasMessageContaining("has no jmods");
    assertThatThrownBy(() -> Installer.typeFor(Target.LINUX, folder.toString()))
        .hasMessageContaining("needs dpkg-deb and fakeroot");
  }

  private static Order order(String with, String without) {
    return new Order(null, null, null, true, false, Set.of(with), Set.of(without), false);
  }

  private Path release(String home, String version, String system, String processor)
      throws IOException {
    Tree.write(
        folder.resolve(home).resolve("release"),
        "JAVA_VERSION=\"%s\"\r\nOS_NAME=\"%s\"\r\nOS_ARCH=\"%s\"\r\nMODULES=\"java.base\"\r\n"
            .formatted(version, system, processor));
    return folder.resolve(home);
  }
}
