package examples.arcade;

import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.files.VirtualFiles;
import dev.keel.api.host.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Gives the player copies of the pictures, in the folder whose files override the jar's. */
final class Easel {
  private final VirtualFiles files;
  private final Engine engine;

  Easel(PluginContext context) {
    files = context.require(VirtualFiles.class);
    engine = context.require(Engine.class);
  }

  Command command() {
    return Command.named("arcade.art")
        .help("Copies the pictures to a folder where you can edit them while the game runs.")
        .runs(this::copyPictures);
  }

  private void copyPictures(Invocation call) {
    Path assets = engine.dataFolder().resolve("assets");
    Path folder = assets.resolve(Picture.FOLDER);
    try {
      Files.createDirectories(folder);
      for (Picture picture : Picture.values()) {
        Path copy = assets.resolve(picture.path);
        if (!Files.exists(copy)) {
          Files.write(copy, files.readBytes(picture.path), StandardOpenOption.CREATE_NEW);
        }
      }
    } catch (IOException e) {
      throw new UsageException("cannot copy the pictures to " + folder + ": " + e);
    }
    call.print("The pictures are in " + folder);
    call.print("Save one and the game shows it. Delete it to get the original back.");
  }
}
