package dev.keel.kernel.keep;

import dev.keel.fixtures.JarBuilder;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Map;
import org.apache.felix.framework.Felix;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.BundleReference;
import org.osgi.framework.Constants;

/** The walker among real bundles, whose loaders see only what they import. */
class BundlesTest {
  private static final Boundary BOUNDARY =
      new Version.NoServices() {
        @Override
        public boolean isPermanent(Class<?> type) {
          return !(type.getClassLoader() instanceof BundleReference);
        }
      };

  private static final String GAME =
      """
      package demo;
      import java.util.*;
      public class Game {
        static class Foe { int hp; %s Foe(int hp) { this.hp = hp; } }
        @dev.keel.api.Keep final List<Foe> foes = new ArrayList<>();
        @dev.keel.api.Keep Object loot;
        void play() { foes.add(new Foe(4)); loot = lib.Loot.drop(); }
        Object show() { return List.of(%s, loot.toString(), lib.Loot.isOwn(loot)); }
      }
      """;

  @TempDir Path folder;
  private Felix felix;

  @BeforeEach
  void startFelix() throws BundleException {
    felix =
        new Felix(
            Map.of(
                Constants.FRAMEWORK_STORAGE,
                folder.resolve("cache").toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                "dev.keel.api",
                "felix.service.urlhandlers",
                "false"));
    felix.start();
  }

  @AfterEach
  void stopFelix() throws BundleException, InterruptedException {
    felix.stop();
    felix.waitForStop(0);
  }

  @Test
  void stateMovesToANewBundleWithALibrarysPrivateClassesAndNewFields() throws Exception {
    JarBuilder library =
        JarBuilder.library(
                """
                package lib;
                public class Loot {
                  public static Object drop() { return new lib.hidden.Gem(3); }
                  public static boolean isOwn(Object loot) { return loot instanceof lib.hidden.Gem; }
                }
                """,
                "package lib.hidden; public record Gem(int carats) {}")
            .header(Constants.EXPORT_PACKAGE, "lib");
    install("library", library);
    Path jar = library.writeTo(folder.resolve("library.jar"));
    Object before = newGame("v1", GAME.formatted("", "0"), jar);
    Object after =
        newGame(
            "v2",
            GAME.formatted(
                "private final java.util.function.IntSupplier shield = () -> hp * 2;",
                "foes.get(0).shield.getAsInt()"),
            jar);
    Version.call(before, "play");

    new Swap(after, Capture.of(before, BOUNDARY).restoreInto(after, BOUNDARY))
        .shows("[8, Gem[carats=3], true]");
  }

  private Object newGame(String name, String source, Path library) throws Exception {
    JarBuilder jar =
        JarBuilder.library(source)
            .against(library)
            .header(Constants.IMPORT_PACKAGE, "dev.keel.api, lib");
    return install(name, jar).loadClass("demo.Game").getConstructor().newInstance();
  }

  private Bundle install(String name, JarBuilder jar) throws BundleException {
    jar.header(Constants.BUNDLE_MANIFESTVERSION, "2").header(Constants.BUNDLE_SYMBOLICNAME, name);
    return felix.getBundleContext().installBundle(name, new ByteArrayInputStream(jar.bytes()));
  }
}
