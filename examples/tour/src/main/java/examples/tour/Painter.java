package examples.tour;

import dev.keel.api.assets.Asset;
import dev.keel.api.assets.Assets;
import dev.keel.api.assets.Images;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.files.Mount;
import dev.keel.api.files.VirtualFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Does what a user does with a paint program. It works on a copy in a folder of its own, so the
 * pictures that the user may have edited in the data folder stay as they are.
 */
record Painter(VirtualFiles files, Images images, Assets assets, Path folder) {
  private static final String SHIP = "arcade/ship.png";

  /** Mounts a copy of the ship's picture over the game's own. */
  void copyShip() throws IOException {
    Files.createDirectories(file().getParent());
    Files.write(file(), files.readBytes(SHIP));
    files.mount("assets://", folder, Mount.PLAYER + 1);
  }

  /** The very asset that the game draws. */
  Asset<Texture> ship() {
    return Objects.requireNonNull(
        assets.assetOf(assets.texture(SHIP, Sampling.SMOOTH.withMipmaps())));
  }

  /** Exchanges red and blue, which turns cyan into gold. */
  void repaintShip() throws IOException {
    Pixels old = images.toPixels(images.decode(Files.readAllBytes(file()), SHIP));
    Pixels fresh =
        Pixels.generate(
            old.width(),
            old.height(),
            (x, y) -> {
              int color = old.get(x, y);
              return Colors.blue(color) << 24 | Colors.red(color) << 8 | (color & 0x00ff00ff);
            });
    Files.write(file(), images.encodePng(fresh));
  }

  private Path file() {
    return folder.resolve(SHIP);
  }
}
