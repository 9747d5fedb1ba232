package dev.keel.e2e.kernel;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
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
          "dev.keel.api..",
          "org.joml..",
          "com.typesafe.config",
          "com.typesafe.config.parser",
          "org.jspecify..");

  static List<Path> bundles() throws IOException {
    return jars("plugins");
  }

  static List<Path> everything() throws IOException {
    return Stream.of(jars("plugins"), jars("examples"), jars("lib"))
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
            PERMANENT.or(resideInAnyPackage("org.lwjgl..", "org.slf4j..")).or(inTheJar))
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
        .allMatch(
            type -> type.getPackage().isAnnotatedWith(NullMarked.class),
            "in a @NullMarked package");
  }

  private static JavaClasses library(String module) throws IOException {
    return read(Keel.HOME.resolve("lib/keel-" + module + "-" + Kernel.version() + ".jar"));
  }

  private static JavaClasses read(Path jar) throws IOException {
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
