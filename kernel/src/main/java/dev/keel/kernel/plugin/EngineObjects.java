package dev.keel.kernel.plugin;

import dev.keel.api.UsageException;
import dev.keel.kernel.keep.Boundary;
import dev.keel.kernel.osgi.HostExports;
import dev.keel.kernel.service.Forwarder;
import dev.keel.kernel.service.Registry;
import org.jspecify.annotations.Nullable;

/** Lets kept state refer to a context or a service: the next version gets its own in that place. */
final class EngineObjects implements Boundary {
  private enum Kind {
    CONTEXT,
    CLOCK,
    DRAW_LIST,
    CANVAS,
    REQUIRED,
    OPTIONAL,
    TRACKED
  }

  private record Token(Kind kind, String type) {}

  private final PluginRun run;
  private final Stage stage;
  private final @Nullable Context context;

  /**
   * @param context that of the version being restored, or null for a capture
   */
  EngineObjects(PluginRun run, Stage stage, @Nullable Context context) {
    this.run = run;
    this.stage = stage;
    this.context = context;
  }

  @Override
  public boolean isPermanent(Class<?> type) {
    return HostExports.isPermanent(type);
  }

  @Override
  public @Nullable Object export(Object value) {
    Class<?> tracked = Registry.trackedType(value);
    Class<?> optional = Registry.optionalType(value);
    if (tracked != null) {
      return new Token(Kind.TRACKED, tracked.getName());
    } else if (optional != null) {
      return new Token(Kind.OPTIONAL, optional.getName());
    } else if (value instanceof Forwarder reference) {
      return new Token(Kind.REQUIRED, Forwarder.serviceName(reference));
    } else if (value instanceof Context) {
      return new Token(Kind.CONTEXT, "");
    } else if (value == stage.clock()) {
      return new Token(Kind.CLOCK, "");
    } else if (value == stage.drawList()) {
      return new Token(Kind.DRAW_LIST, "");
    }
    return value == stage.canvas() ? new Token(Kind.CANVAS, "") : null;
  }

  @Override
  public @Nullable Object resolve(Object exported) {
    Token token = (Token) exported;
    try {
      return switch (token.kind()) {
        case CONTEXT -> context;
        case CLOCK -> stage.clock();
        case DRAW_LIST -> stage.drawList();
        case CANVAS -> stage.canvas();
        // Whether the new version waits for the service is for its own start to say.
        case REQUIRED -> run.services.optional(load(token), run.tenant.owner).get();
        case OPTIONAL -> run.services.optional(load(token), run.tenant.owner);
        case TRACKED -> run.services.track(load(token));
      };
    } catch (ClassNotFoundException | LinkageError | UsageException e) {
      return null;
    }
  }

  private Class<?> load(Token token) throws ClassNotFoundException {
    return Class.forName(token.type(), false, run.loader());
  }
}
