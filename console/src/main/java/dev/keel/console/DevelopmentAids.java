package dev.keel.console;

import dev.keel.api.OptionalService;
import dev.keel.api.Phase;
import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.host.Bundles;
import dev.keel.api.host.Development;
import dev.keel.api.input.Input;
import dev.keel.api.input.Key;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** What the window gains under {@code keel dev}: the panel of problems, and the restart key. */
final class DevelopmentAids {
  private final PluginContext context;
  private final Bundles bundles;
  private final OptionalService<Input> input;
  private @Nullable Key restartKey;

  private DevelopmentAids(PluginContext context, Bundles bundles) {
    this.context = context;
    this.bundles = bundles;
    input = context.optional(Input.class);
  }

  static void start(PluginContext context, Bundles bundles) {
    OptionalService<Development> development = context.optional(Development.class);
    if (development.isPresent()) {
      DevelopmentAids aids = new DevelopmentAids(context, bundles);
      ProblemPanel panel = new ProblemPanel();
      context.onSettings(settings -> aids.setKey(settings.getString("console.restartKey")));
      context.on(Phase.UPDATE, 0, delta -> aids.pollKey());
      context.onDraw(canvas -> panel.draw(canvas, development.get().problem()));
    }
  }

  private void setKey(String name) {
    restartKey = name.equals("none") ? null : Key.valueOf(name);
  }

  private void pollKey() {
    if (restartKey != null && input.isPresent() && input.get().wasPressed(restartKey)) {
      try {
        Future<Boolean> unused = bundles.restart();
      } catch (UsageException nothingRuns) {
        context.notice(String.valueOf(nothingRuns.getMessage()));
      }
    }
  }
}
