package examples.arcade;

import dev.keel.api.draw.Sprite;
import java.util.function.Function;

/** The pictures of all that flies. */
record Fleet(Sprite ship, Sprite dart, Sprite spinner, Sprite gunship, Sprite mothership) {
  static Fleet of(Function<Picture, Sprite> load) {
    return new Fleet(
        load.apply(Picture.SHIP),
        load.apply(Picture.DART),
        load.apply(Picture.SPINNER),
        load.apply(Picture.GUNSHIP),
        load.apply(Picture.MOTHERSHIP));
  }

  Sprite enemy(Species species) {
    return switch (species) {
      case DART -> dart;
      case SPINNER -> spinner;
      case GUNSHIP -> gunship;
      case MOTHERSHIP -> mothership;
    };
  }
}
