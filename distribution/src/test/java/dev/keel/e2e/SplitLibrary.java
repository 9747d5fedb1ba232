package dev.keel.e2e;

import dev.keel.fixtures.JarBuilder;
import java.nio.file.Path;

/**
 * Two jars that need one class path: they share a package and meet through {@code ServiceLoader}.
 * Together they make {@code maths.Speed.get()} return 3.
 */
public final class SplitLibrary {
  private SplitLibrary() {}

  /** Returns the jar to compile against. */
  public static Path writeTo(Path folder) {
    Path api =
        JarBuilder.library(
                """
                package maths;
                public abstract class Speed {
                  abstract int value();
                  public static int get() {
                    return java.util.ServiceLoader.load(Speed.class).iterator().next().value();
                  }
                }
                """)
            .writeTo(folder.resolve("game.jar"));
    JarBuilder.library(
            "package maths; public class Three extends Speed { int value() { return 3; } }")
        .against(api)
        .file("META-INF/services/maths.Speed", "maths.Three")
        .writeTo(folder.resolve("game-2.jar"));
    return api;
  }
}
