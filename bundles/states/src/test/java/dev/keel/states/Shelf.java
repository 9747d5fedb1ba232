package dev.keel.states;

import dev.keel.api.assets.Asset;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Texture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Assets that load when a test says so. */
final class Shelf {
  final Map<String, Integer> references = new TreeMap<>();
  final List<String> loads = new ArrayList<>();
  private final Map<String, Asset.Control<Object>> controls = new HashMap<>();

  void finish(String uri) {
    controls.get(uri).setState(Asset.State.READY, null);
  }

  void set(String uri, Asset.State state, String problem) {
    controls.get(uri).setState(state, problem);
  }

  Object answer(String method, Object[] args) {
    if (method.equals("release")) {
      String uri = ((Asset<?>) args[0]).uri();
      if (references.merge(uri, -1, Integer::sum) == 0) {
        references.remove(uri);
        controls.remove(uri).setState(Asset.State.RELEASED, null);
      }
      return null;
    }
    String uri = (String) args[0];
    references.merge(uri, 1, Integer::sum);
    return controls.computeIfAbsent(uri, this::load).asset();
  }

  private Asset.Control<Object> load(String uri) {
    loads.add(uri);
    Asset.Control<Object> control = new Asset.Control<>(uri, "any");
    control.setValue(Texture.of(Pixels.generate(1, 1, (x, y) -> 0)), null);
    return control;
  }
}
