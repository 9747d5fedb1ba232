package dev.keel.cli.game;

import dev.keel.api.support.TextFiles;
import dev.keel.kernel.Installation;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** A folder that {@code keel package} made. */
public record PackagedGame(Installation installation, String name, String version) {
  private static final String LIBRARY_PATH = "org.lwjgl.librarypath";

  public static PackagedGame at(Installation installation) throws IOException {
    Path file = installation.home().resolve("lib/game.properties");
    Properties stated = new Properties();
    if (Files.isRegularFile(file)) {
      stated.load(new StringReader(TextFiles.read(file)));
    }
    String name = stated.getProperty("name");
    if (name == null) {
      throw new IOException(file + " is missing or damaged; unpack the game again");
    }
    return new PackagedGame(installation, name, stated.getProperty("version", ""));
  }

  /** The engine's bundles and the game. */
  public Path bundles() {
    return installation.home().resolve("lib/bundles");
  }

  public Path mods() {
    return installation.plugins();
  }

  /** The folder of the plugin that stands in for the console. It is missing if there is one. */
  public Path screenshotPlugin() {
    return installation.home().resolve("lib/screenshot");
  }

  /** Has LWJGL load its natives from where they lie. Call it before any class of LWJGL is used. */
  public void pointToNatives() throws IOException {
    String system = System.getProperty("os.name");
    String processor = System.getProperty("os.arch");
    String platform =
        (system.startsWith("Windows") ? "windows" : system.startsWith("Mac") ? "macos" : "linux")
            + switch (processor) {
              case "amd64", "x86_64" -> "";
              case "aarch64" -> "-arm64";
              default -> "-" + processor;
            };
    Path natives = installation.home().resolve("lib/natives").resolve(platform);
    if (System.getProperty(LIBRARY_PATH) != null) {
      return;
    } else if (!Files.isDirectory(natives)) {
      throw new IOException(
          "this copy of " + name + " is not for " + platform + ", which this Java is for");
    }
    System.setProperty(LIBRARY_PATH, natives.toString());
  }
}
