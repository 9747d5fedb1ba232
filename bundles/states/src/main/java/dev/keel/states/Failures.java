package dev.keel.states;

import dev.keel.api.OptionalService;
import dev.keel.api.UsageException;
import dev.keel.api.assets.Asset;
import dev.keel.api.host.Development;
import dev.keel.api.host.Engine;
import dev.keel.api.state.Pending;
import dev.keel.api.states.runner.Entry;
import dev.keel.api.states.runner.StackStorage;
import dev.keel.api.support.PlainText;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What becomes of a state that cannot load. */
final class Failures {
  private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

  private final Engine engine;
  private final OptionalService<Development> fromSource;
  private boolean development;

  Failures(Engine engine, OptionalService<Development> fromSource) {
    this.fromSource = fromSource;
    this.engine = engine;
  }

  void setDevelopment(boolean development) {
    this.development = development;
  }

  void report(StackStorage stack, Entry entry, String problem, @Nullable Throwable thrown) {
    entry.problem = PlainText.line(problem);
    entry.failedRevisions = revisionsOf(entry);
    String line = PlainText.line(entry.state.label() + " cannot start: " + problem);
    if (thrown != null) {
      LOG.error("{}", line, thrown);
    }
    if (development) {
      stack.link().context.notice(line + "; it waits for a fix");
      if (thrown != null && fromSource.isPresent()) {
        fromSource.get().trace(thrown).forEach(stack.link().context::notice);
      }
    } else {
      engine.crash(new UsageException(line));
    }
  }

  /** Whether an asset of a failed state has loaded anew. Bad data may be why its init threw. */
  static boolean isMended(Entry entry) {
    if (entry.failedRevisions == null) {
      entry.failedRevisions = revisionsOf(entry);
      return false;
    }
    return entry.failedRevisions != sum(entry.preloaded.required) + sum(entry.preloaded.optional);
  }

  /** Null while first loads are under way, whose end is no reason to try again. */
  private static @Nullable Long revisionsOf(Entry entry) {
    boolean settled = entry.assets.stream().allMatch(Asset::isDone);
    return settled ? sum(entry.preloaded.required) + sum(entry.preloaded.optional) : null;
  }

  private static long sum(List<Pending> parts) {
    long sum = 0;
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Asset<?> asset) {
        sum += asset.revision();
      }
    }
    return sum;
  }
}
