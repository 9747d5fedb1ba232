package dev.keel.kernel.plugin;

import dev.keel.api.UsageException;
import dev.keel.api.state.Handle;
import dev.keel.kernel.keep.Boundary;
import dev.keel.kernel.osgi.HostExports;
import dev.keel.kernel.service.Forwarder;
import dev.keel.kernel.service.Registry;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lets kept state refer to a context or a service: the next version gets its own in that place. */
final class EngineObjects implements Boundary {
  // These tokens are in players' saves.
  private static final String CONTEXT = "context";
  private static final String CLOCK = "clock";
  private static final String DRAW_LIST = "drawList";
  private static final String CANVAS = "canvas";
  private static final String PLUGIN = "plugin";
  private static final String REQUIRED = "service:";
  private static final String OPTIONAL = "optional:";
  private static final String TRACKED = "published:";

  private final PluginRun run;
  private final Stage stage;
  private final HandleDirectory handles;
  private boolean metUnnamed;

  EngineObjects(PluginRun run, Stage stage, HandleDirectory handles) {
    this.run = run;
    this.stage = stage;
    this.handles = handles;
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
      return TRACKED + tracked.getName();
    } else if (optional != null) {
      return OPTIONAL + optional.getName();
    } else if (value instanceof Forwarder reference) {
      return REQUIRED + Forwarder.serviceName(reference);
    } else if (value instanceof Context) {
      return CONTEXT;
    } else if (value == run.instance) { // Reached from an object that is saved on its own.
      return PLUGIN;
    } else if (value == stage.clock()) {
      return CLOCK;
    } else if (value == stage.drawList()) {
      return DRAW_LIST;
    }
    return value == stage.canvas() ? CANVAS : null;
  }

  @Override
  public @Nullable Object resolve(Object exported) {
    String token = (String) exported;
    int colon = token.indexOf(':');
    String type = token.substring(colon + 1);
    try {
      return switch (colon < 0 ? token : token.substring(0, colon + 1)) {
        case CONTEXT -> run.context;
        case PLUGIN -> run.instance;
        case CLOCK -> stage.clock();
        case DRAW_LIST -> stage.drawList();
        case CANVAS -> stage.canvas();
        // Whether the new version waits for the service is for its own start to say.
        case REQUIRED -> run.services.optional(load(type), run.tenant.owner).get();
        case OPTIONAL -> run.services.optional(load(type), run.tenant.owner);
        case TRACKED -> run.services.track(load(type));
        default -> null;
      };
    } catch (ClassNotFoundException | LinkageError | UsageException e) {
      return null;
    }
  }

  @Override
  public Set<String> ownClasses() {
    return Objects.requireNonNull(run.tenant.revision()).image().code().classes();
  }

  @Override
  public @Nullable String nameOf(Handle handle) {
    String name = handles.nameOf(handle);
    metUnnamed |= name == null;
    return name;
  }

  @Override
  public @Nullable String whyNamesAreMissing() {
    return metUnnamed ? handles.outage() : null;
  }

  @Override
  public @Nullable Handle handleNamed(String name) {
    return handles.resolve(name, run.tenant.owner);
  }

  private Class<?> load(String type) throws ClassNotFoundException {
    return Class.forName(type, false, run.loader());
  }
}
