package dev.keel.e2e.formats.probe;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.assets.Images;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.console.Parameter;
import dev.keel.api.image.Image;
import java.io.IOException;
import java.util.HexFormat;

/** A game whose command decodes a file, given in hexadecimal, and prints its first pixel. */
public final class Viewer implements Plugin {
  private static final Parameter<String> FILE = Parameter.rest("FILE", "");

  @Override
  public void start(PluginContext context) {
    Images images = context.require(Images.class);
    context.publish(
        Command.class, Command.named("v.show").takes(FILE).runs(call -> show(images, call)));
  }

  private static void show(Images images, Invocation call) {
    try {
      Image image = images.decode(HexFormat.of().parseHex(call.get(FILE)), "file");
      call.print(
          image.storedAs() + " " + HexFormat.of().toHexDigits(images.toPixels(image).get(0, 0)));
    } catch (IOException e) {
      call.print(e.getMessage());
    }
  }
}
