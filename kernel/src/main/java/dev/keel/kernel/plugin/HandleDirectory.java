package dev.keel.kernel.plugin;

import dev.keel.api.Contribution;
import dev.keel.api.Owner;
import dev.keel.api.Published;
import dev.keel.api.UsageException;
import dev.keel.api.state.Handle;
import dev.keel.api.state.HandleNames;
import dev.keel.kernel.keep.SavedState;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Asks every bundle that publishes {@link HandleNames}. One that throws is blamed and skipped. */
final class HandleDirectory {
  private final Published<HandleNames> published;
  private final Supervisor supervisor;
  private final List<Tenant> tenants;

  HandleDirectory(Published<HandleNames> published, Supervisor supervisor, List<Tenant> tenants) {
    this.published = published;
    this.supervisor = supervisor;
    this.tenants = tenants;
  }

  @Nullable String nameOf(Handle handle) {
    return first(names -> names.nameOf(handle));
  }

  @Nullable Handle resolve(String name, Owner owner) {
    return first(names -> names.resolve(name, owner));
  }

  /** Why a save or a load would now lose handles, or null if it would not. */
  @Nullable String outage() {
    return tenants.stream()
        .filter(tenant -> tenant.namesHandles && !tenant.isRunning())
        .map(tenant -> "a handle that needs " + tenant.name() + ", which is not running")
        .findFirst()
        .orElse(null);
  }

  /** Why this save cannot be loaded now, or null if it can. */
  @Nullable String refusalOf(SavedState save) {
    String outage = save.namesHandles() ? outage() : null;
    return outage == null ? null : "it has " + outage;
  }

  private <T> @Nullable T first(Function<HandleNames, @Nullable T> question) {
    for (Contribution<HandleNames> names : published.all()) {
      try {
        T answer = question.apply(names.value());
        if (answer != null) {
          return answer;
        }
      } catch (UsageException refused) {
        LoggerFactory.getLogger(HandleDirectory.class).debug("A handle was refused", refused);
      } catch (RuntimeException | LinkageError thrown) {
        supervisor.blame(null, "naming a handle", thrown);
      }
    }
    return null;
  }
}
