package examples.arcade;

import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Sprite;
import dev.keel.api.states.Loading;

/** The image files in the jar's {@code assets} folder. The craft have two texels to the unit. */
enum Picture {
  LOGO("logo.png"),
  GEM("gem.gif"),
  SHIP("ship.png"),
  DART("dart.png"),
  SPINNER("spinner.png"),
  GUNSHIP("gunship.png"),
  MOTHERSHIP("mothership.png");

  static final String FOLDER = "arcade";

  final String path;

  Picture(String file) {
    path = FOLDER + "/" + file;
  }

  /** The sprite follows the file, in size too, whenever that changes. */
  Sprite load(Loading load) {
    return Sprite.of(load.texture(path, Sampling.SMOOTH.withMipmaps()));
  }
}
