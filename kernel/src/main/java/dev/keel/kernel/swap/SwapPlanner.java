package dev.keel.kernel.swap;

import dev.keel.api.host.BundleEvent;
import dev.keel.kernel.jar.BadJarException;
import dev.keel.kernel.jar.JarImage;
import dev.keel.kernel.log.Notices;
import dev.keel.kernel.osgi.FelixHost;
import dev.keel.kernel.osgi.Revision;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out, installs and links the next set of changes. It belongs to the worker thread. */
final class SwapPlanner {
  private final Catalog catalog;
  private final FelixHost felix;
  private final Notices notices;
  private final Map<String, Revision> installed = new TreeMap<>();

  /** Bundles that have state but no usable jar, with the file that each had last. */
  private final Map<String, Path> parked = new TreeMap<>();

  SwapPlanner(Catalog catalog, FelixHost felix, Notices notices) {
    this.catalog = catalog;
    this.felix = felix;
    this.notices = notices;
  }

  Stream<JarImage> installedImages() {
    return installed.values().stream().map(Revision::image);
  }

  boolean isInstalled(String identity) {
    return installed.containsKey(identity);
  }

  /** Whether exactly this jar is what runs. */
  boolean isInstalled(JarImage image) {
    return installedImages().anyMatch(other -> other.key().equals(image.key()));
  }

  /**
   * Returns changes that are ready to commit, or none. A jar that does not link is set aside, and
   * the rest is planned again without it.
   *
   * @param renewed bundles to swap even if their jars are unchanged
   */
  List<Change> prepare(Set<String> renewed) {
    while (true) {
      List<Change> changes = differences(renewed);
      Map<Change, String> failures = changes.isEmpty() ? Map.of() : link(changes);
      if (failures.isEmpty()) {
        return changes;
      }
      felix.uninstall(revisions(changes, change -> change.incoming));
      failures.forEach((change, reason) -> refuse(change, reason, changes));
    }
  }

  /** Records how a transaction went, and returns the revisions that have lost their place. */
  List<Revision> conclude(List<Change> changes) {
    for (Change change : changes) {
      if (change.rejection != null && change.choice != null) {
        catalog.hold(change.choice.image(), change.rejection, change.trouble);
      }
      if (change.rolledBack) {
        continue;
      }
      installed.remove(change.identity);
      Path lastFile = parked.remove(change.identity);
      if (change.incoming != null && change.choice != null) {
        installed.put(change.identity, change.incoming);
        change.choice.jar().good = change.choice.image();
      } else if (change.obstacle != null) {
        parked.put(
            change.identity,
            change.outgoing == null ? Objects.requireNonNull(lastFile) : change.outgoing.file());
      }
    }
    return revisions(changes, change -> change.rolledBack ? change.incoming : change.outgoing);
  }

  private List<Change> differences(Set<String> renewed) {
    Map<String, Catalog.Choice> choices = catalog.choices();
    Set<String> identities = new TreeSet<>(choices.keySet());
    identities.addAll(installed.keySet());
    identities.addAll(parked.keySet());
    Map<String, Change> all = new HashMap<>();
    List<Change> changes = new ArrayList<>();
    for (String identity : identities) {
      Catalog.Choice choice = choices.get(identity);
      Revision current = installed.get(identity);
      Path lastFile = current == null ? parked.get(identity) : current.file();
      String obstacle =
          choice == null && lastFile != null ? catalog.obstacle(identity, lastFile) : null;
      Change change = new Change(identity, current, choice, obstacle);
      all.put(identity, change);
      if (choice == null
          ? current != null || obstacle == null
          : change.isNewContent() || renewed.contains(identity)) {
        changes.add(change);
      } else if (choice != null && current != null) {
        current.moveTo(choice.jar().file);
        choice.jar().good = choice.image();
      }
    }
    for (int i = 0; i < changes.size(); i++) {
      Change cause = changes.get(i);
      for (String identity : installed.keySet()) {
        Change other = Objects.requireNonNull(all.get(identity));
        if (!changes.contains(other)
            && (other.usedToNeed(cause) || other.lacked(cause) || isHost(identity, cause))) {
          changes.add(other);
        }
      }
    }
    return changes;
  }

  /** A fragment attaches to its host, and leaves it, only when the host is linked anew. */
  private static boolean isHost(String identity, Change fragment) {
    return (fragment.choice != null && fragment.choice.image().host().equals(identity))
        || (fragment.outgoing != null && fragment.outgoing.image().host().equals(identity));
  }

  private Map<Change, String> link(List<Change> changes) {
    Map<Change, String> failures = new LinkedHashMap<>();
    for (Change change : changes) {
      try {
        if (change.choice != null) {
          change.incoming = felix.install(change.choice.image(), change.choice.jar().file);
        }
      } catch (BadJarException e) {
        failures.put(change, e.reason());
      }
    }
    if (!failures.isEmpty()) {
      return failures;
    }
    Map<Revision, String> unlinked =
        felix.link(revisions(changes, c -> c.incoming), revisions(changes, c -> c.outgoing));
    for (Change change : changes) {
      Revision incoming = change.incoming;
      try {
        if (incoming != null && unlinked.isEmpty()) {
          incoming.loadPlugins();
        } else if (incoming != null && unlinked.containsKey(incoming)) {
          failures.put(change, unlinked.get(incoming));
        }
      } catch (BadJarException e) {
        failures.put(change, e.reason());
      }
    }
    return failures;
  }

  private void refuse(Change failed, String reason, List<Change> changes) {
    JarImage image = Objects.requireNonNull(failed.choice).image();
    if (failed.isNewContent()) {
      refuse(failed.choice, reason);
      return;
    }
    // An unchanged jar has stopped linking: the fault lies with what changed under it.
    List<Change> causes =
        changes.stream().filter(c -> c.isNewContent() && failed.usedToNeed(c)).toList();
    for (Change cause : causes) {
      refuse(
          Objects.requireNonNull(cause.choice), "it would break " + image.name() + ": " + reason);
    }
    if (causes.isEmpty()) {
      catalog.hold(image, reason, Catalog.Trouble.UNLINKED);
    }
  }

  private void refuse(Catalog.Choice choice, String reason) {
    if (catalog.hold(choice.image(), reason, Catalog.Trouble.UNLINKED)) {
      String line = choice.jar().file.getFileName() + ": refused: " + reason;
      notices.event(BundleEvent.Kind.REFUSED, choice.image().name(), line, null);
    }
  }

  private static List<Revision> revisions(
      List<Change> changes, Function<Change, @Nullable Revision> side) {
    List<Revision> found = new ArrayList<>();
    for (Change change : changes) {
      Revision revision = side.apply(change);
      if (revision != null) {
        found.add(revision);
      }
    }
    return found;
  }
}
