package dev.keel.e2e.assets.probe;

import dev.keel.api.assets.Asset;
import java.util.List;
import java.util.stream.Collectors;

/** An asset of the game's own class. */
public record Level(String text, List<Asset<Level>> needs) {
  @Override
  public String toString() {
    return text
        + needs.stream().map(need -> " <" + need.state() + ">").collect(Collectors.joining());
  }
}
