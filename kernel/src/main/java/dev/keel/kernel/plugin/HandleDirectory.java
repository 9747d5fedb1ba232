package dev.keel.kernel.plugin;

import dev.keel.api.Contribution;
import dev.keel.api.Owner;
import dev.keel.api.Published;
import dev.keel.api.UsageException;
import dev.keel.api.state.Handle;
import dev.keel.api.state.HandleNames;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Asks every bundle that publishes {@link HandleNames}. One that throws is blamed and skipped. */
final class HandleDirectory {
  private final Published<HandleNames> published;
  private final Supervisor supervisor;

  HandleDirectory(Published<HandleNames> published, Supervisor supervisor) {
    this.published = published;
    this.supervisor = supervisor;
  }

  @Nullable String nameOf(Handle handle) {
    return first(names -> names.nameOf(handle));
  }

  @Nullable Handle resolve(String name, Owner owner) {
    return first(names -> names.resolve(name, owner));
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
