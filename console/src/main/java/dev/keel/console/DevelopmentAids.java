package dev.keel.console;

import dev.keel.api.Contribution;
import dev.keel.api.OptionalService;
import dev.keel.api.Phase;
import dev.keel.api.PluginContext;
import dev.keel.api.Published;
import dev.keel.api.UsageException;
import dev.keel.api.host.Bundles;
import dev.keel.api.host.Development;
import dev.keel.api.host.Settings;
import dev.keel.api.input.Input;
import dev.keel.api.input.Key;
import dev.keel.api.render.Renderer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * What a run gains under {@code keel dev}: the restart key, and the switch to the project's
 * renderer.
 */
final class DevelopmentAids {
  private final PluginContext context;
  private final Development development;
  private final Bundles bundles;
  private final Settings settings;
  private final OptionalService<Input> input;
  private final Published<Renderer> renderers;
  private final Set<String> triedRenderers;
  private List<Contribution<Renderer>> seenRenderers = List.of();
  private @Nullable Key restartKey;

  /**
   * @param triedRenderers those that have been switched to, so that the user may switch away
   */
  DevelopmentAids(PluginContext context, Set<String> triedRenderers) {
    this.context = context;
    this.triedRenderers = triedRenderers;
    development = context.require(Development.class);
    bundles = context.require(Bundles.class);
    settings = context.require(Settings.class);
    input = context.optional(Input.class);
    renderers = context.track(Renderer.class);
  }

  void start() {
    context.onSettings(now -> setKey(now.getString("console.restartKey")));
    context.on(
        Phase.UPDATE,
        0,
        delta -> {
          try {
            pollKey();
            pollRenderers();
          } catch (UsageException refusal) {
            context.notice(String.valueOf(refusal.getMessage()));
          }
        });
  }

  private void setKey(String name) {
    restartKey = name.equals("none") ? null : Key.valueOf(name);
  }

  private void pollKey() {
    if (restartKey != null && input.isPresent() && input.get().wasPressed(restartKey)) {
      Future<Boolean> unused = bundles.restart();
    }
  }

  @SuppressWarnings("ReferenceEquality") // The list is the same object until it changes.
  private void pollRenderers() {
    if (seenRenderers == renderers.all()) {
      return;
    }
    seenRenderers = renderers.all();
    for (Contribution<Renderer> renderer : seenRenderers) {
      if (development.isProject(renderer.owner())
          && context.settings().getBoolean("console.projectRenderer")
          && triedRenderers.add(renderer.value().name())) {
        settings.set(Renderer.SETTING, renderer.value().name());
      }
    }
  }
}
