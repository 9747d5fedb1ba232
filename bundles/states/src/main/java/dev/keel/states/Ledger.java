package dev.keel.states;

import dev.keel.api.UsageException;
import dev.keel.api.assets.Asset;
import dev.keel.api.states.runner.GameLink;
import dev.keel.api.states.runner.StackStorage;
import java.util.LinkedHashSet;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Releases the assets that no state wants any more. */
final class Ledger {
  private static final Logger LOG = LoggerFactory.getLogger(Ledger.class);

  private Ledger() {}

  /**
   * Enters the references that a loaded save has brought for its states. The load adds none where
   * the game had enough, so an asset that has a value is left out: it may have been there before,
   * with a reference that the game took for itself.
   */
  static void adoptLoaded(StackStorage stack) {
    stack.entries.stream()
        .flatMap(entry -> entry.assets.stream())
        .filter(asset -> asset.revision() == 0 && !asset.isDone())
        .forEach(stack.link().ledger::add);
  }

  /**
   * Call it once the new states have queued theirs. A version on trial releases nothing, because a
   * rollback would bring back the states that it has ended.
   */
  static void sweep(StackStorage stack) {
    GameLink link = stack.link();
    if (!link.needsSweep || !link.proven) {
      return;
    }
    Set<Asset<?>> unwanted = new LinkedHashSet<>(link.ledger);
    stack.entries.forEach(entry -> unwanted.removeAll(entry.assets));
    for (Asset<?> asset : unwanted) {
      try {
        link.assets().release(asset);
      } catch (UsageException notHeld) {
        LOG.debug("{} has released {} by itself", link.context.name(), asset);
      }
      link.ledger.remove(asset);
    }
    link.needsSweep = false;
  }
}
