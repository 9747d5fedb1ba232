package dev.keel.e2e.kernel;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.keel.e2e.Keel;
import dev.keel.kernel.Kernel;
import dev.keel.kernel.jar.JarName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The dependency rules, checked on the jars that ship, so that a new bundle cannot be missed. */
class ArchitectureIT {
  private static final DescribedPredicate<JavaClass> PERMANENT =
      resideInAnyPackage(
          "java..",
          "javax.management",
          "dev.keel.api..",
          "org.joml..",
          "com.typesafe.config",
          "com.typesafe.config.parser",
          "org.jspecify..");

  private static final Path TEST_KIT = Keel.HOME.resolve("sdk/keel-testkit.jar");

  static List<Path> bundles() throws IOException {
    return jars("plugins");
  }

  static List<Path> everything() throws IOException {
    return Stream.of(jars("plugins"), jars("examples"), jars("lib"), List.of(TEST_KIT))
        .flatMap(List::stream)
        .filter(
            jar ->
                !jar.startsWith(Keel.HOME.resolve("lib"))
                    || jar.getFileName().toString().startsWith("keel-"))
        .toList();
  }

  @Test
  void theApiNeedsOnlyTheJdkJomlAndConfig() throws IOException {
    classes().should().onlyDependOnClassesThat(PERMANENT).check(library("api"));
  }

  @Test
  void theKernelKnowsNoNativeLibraryAndNoService() throws IOException {
    classes()
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                "java..",
                "sun..",
                "dev.keel.kernel..",
                "dev.keel.api",
                "dev.keel.api.host",
                "dev.keel.api.support",
                "dev.keel.api.state",
                "dev.keel.api.draw",
                "org.apache.felix..",
                "org.osgi..",
                "org.objectweb.asm..",
                "org.slf4j..",
                "org.joml..",
                "com.typesafe.config",
                "org.jspecify.."))
        .check(library("kernel"));
  }

  @Test
  void thePackagesOfTheKernelFormNoCycle() throws IOException {
    slices().matching("dev.keel.kernel.(*)..").should().beFreeOfCycles().check(library("kernel"));
  }

  @Test
  void theToolsKnowNoBundleAndNoCommandLineAndTheirPackagesFormNoCycle() throws IOException {
    JavaClasses tools = library("tools");
    classes()
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackages("dev.keel..", "picocli..")
                .or(resideInAnyPackage("dev.keel.tools..", "dev.keel.kernel..", "dev.keel.api..")))
        .check(tools);
    slices().matching("dev.keel.tools.(*)..").should().beFreeOfCycles().check(tools);
  }

  @Test
  void theTestKitShowsOnlyTheApiTheJdkAndJUnit() throws IOException {
    List<JavaClass> shown =
        read(TEST_KIT).stream()
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .toList();
    assertThat(shown)
        .map(JavaClass::getSimpleName)
        .containsExactlyInAnyOrder("TestEngine", "PluginJar", "Keyboard", "Mouse", "Tolerance");
    assertThat(shown)
        .flatMap(JavaClass::getMembers)
        .filteredOn(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
        .flatMap(JavaMember::getAllInvolvedRawTypes)
        .isNotEmpty()
        .allMatch(
            PERMANENT
                .or(resideInAnyPackage("", "org.junit.jupiter.api.."))
                .or(DescribedPredicate.describe("are shown", shown::contains)));
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void aBundleNeedsOnlyTheApiAndLibraries(Path jar) throws IOException {
    JavaClasses own = read(jar);
    DescribedPredicate<JavaClass> inTheJar =
        DescribedPredicate.describe(
            "are in the jar", type -> own.contain(type.getBaseComponentType().getName()));

    classes()
        .should()
        .onlyDependOnClassesThat(
            PERMANENT
                .or(resideInAnyPackage("org.lwjgl..", "com.ibm.icu..", "org.slf4j.."))
                .or(inTheJar))
        .check(own);
    try (JarFile file = new JarFile(jar.toFile())) {
      assertThat(file.getManifest().getMainAttributes().getValue("Export-Package")).isNull();
    }
  }

  @ParameterizedTest
  @MethodSource("everything")
  void nothingUsesAwtAndEveryPackageDeclaresItsNullness(Path jar) throws IOException {
    JavaClasses own = read(jar);

    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax.swing..", "javax.imageio..")
        .check(own);
    assertThat(own)
        .filteredOn(type -> !type.getPackageName().equals("be.twofold.tinybcdec"))
        .filteredOn(type -> !type.isAnnotatedWith(NullMarked.class))
        .allMatch(
            type -> type.getPackage().isAnnotatedWith(NullMarked.class),
            "in a @NullMarked package");
  }

  private static JavaClasses library(String module) throws IOException {
    return read(Keel.HOME.resolve("lib/keel-" + module + "-" + Kernel.version() + ".jar"));
  }

  private static JavaClasses read(Path jar) throws IOException {
    // The rules go by names, and reading each class that a jar refers to would take most of the
    // time.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    try (JarFile file = new JarFile(jar.toFile())) {
      return new ClassFileImporter().importJar(file);
    }
  }

  private static List<Path> jars(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Keel.HOME.resolve(folder))) {
      return files.filter(JarName::isJar).sorted().toList();
    }
  }
}
