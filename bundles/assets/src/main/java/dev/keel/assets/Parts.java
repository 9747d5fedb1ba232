package dev.keel.assets;

import dev.keel.api.OptionalService;
import dev.keel.api.host.Engine;
import dev.keel.api.render.Renderer;
import java.util.function.Consumer;

/**
 * The parts that work on one catalog.
 *
 * @param thread the only one that may use them
 */
record Parts(
    LoadJob.Tools tools,
    TextureStock textures,
    Messages messages,
    Results results,
    Loads loads,
    Turnover turnover,
    Thread thread) {
  /** Puts them together, for the calling thread. */
  static Parts of(
      LoadJob.Tools tools,
      OptionalService<Renderer> renderer,
      Engine engine,
      Consumer<String> notices) {
    TextureStock textures = new TextureStock(renderer);
    Messages messages = new Messages(tools.catalog(), notices);
    Results results = new Results(tools.catalog(), textures, messages, engine);
    Loads loads = new Loads(tools, results, textures);
    Turnover turnover = new Turnover(tools, loads, results, engine);
    return new Parts(tools, textures, messages, results, loads, turnover, Thread.currentThread());
  }
}
