package dev.keel.kernel.swap;

import dev.keel.api.host.BundleInfo;
import dev.keel.api.host.BundleState;
import dev.keel.kernel.jar.Draft;
import dev.keel.kernel.jar.JarImage;
import dev.keel.kernel.jar.JarName;
import dev.keel.kernel.log.Notices;
import dev.keel.kernel.osgi.ScratchFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Decides which jar stands for each bundle. It belongs to the worker thread. */
final class Catalog {
  /** An image, and the file that it came from. */
  record Choice(WatchedJar jar, JarImage image) {}

  /** What went wrong with an image, which tells which other jar's change may cure it. */
  enum Trouble {
    /** It does not link. Any jar may be the missing one. */
    UNLINKED,
    /** It threw, perhaps because of a library that it uses. */
    THREW,
    /** It made a bundle throw that uses it. */
    BROKE_ITS_USER
  }

  /** Why an image is not tried again for now. */
  private record Hold(JarImage image, String reason, Trouble trouble) {
    boolean mayBeCuredBy(JarImage changed) {
      boolean other = !changed.identity().equals(image.identity());
      return trouble == Trouble.UNLINKED
          || (other && image.code().uses(changed.code()))
          || (other && trouble == Trouble.BROKE_ITS_USER && changed.code().uses(image.code()));
    }
  }

  private static final String STALE = "the project runs from its source instead";

  final JarScanner scanner;
  private final Notices notices;
  private final Map<String, Hold> holds = new HashMap<>();
  private final Map<String, String> told = new HashMap<>();
  private final Map<String, String> renamed = new HashMap<>();
  private final Set<String> uninstalled = new HashSet<>();
  private final List<WatchedJar> arrived = new ArrayList<>();

  Catalog(ScratchFolder scratch, Notices notices) {
    this.notices = notices;
    scanner = new JarScanner(scratch, notices, this::changed);
  }

  /** For each identity the best image that is not held. */
  Map<String, Choice> choices() {
    Map<String, Choice> best = new TreeMap<>();
    List<WatchedJar> jars = new ArrayList<>(scanner.jars());
    jars.sort(Comparator.comparingLong(jar -> jar.arrival));
    for (WatchedJar jar : jars) {
      jar.images().stream()
          .filter(image -> !holds.containsKey(image.key()))
          .findFirst()
          .filter(image -> !uninstalled.contains(image.identity()) && !isStale(image, jar))
          .ifPresent(
              image -> best.merge(image.identity(), new Choice(jar, image), Catalog::better));
    }
    return best;
  }

  /** The file of the {@link Draft}, if there is one. */
  @Nullable Path draftFile() {
    Choice draft = draft();
    return draft == null ? null : draft.jar().file;
  }

  /**
   * Why no jar of this bundle can be used; null if it has no jar at all.
   *
   * @param lastFile its name tells which unreadable jar is meant to be the bundle's next version
   */
  @Nullable String obstacle(String identity, Path lastFile) {
    if (uninstalled.contains(identity)) {
      return null;
    }
    for (WatchedJar jar : scanner.jars()) {
      if (jar.latest == null && JarName.of(jar.file).stem().equals(JarName.of(lastFile).stem())) {
        return "its next version cannot be read";
      }
    }
    return holds.values().stream()
        .filter(hold -> hold.image().identity().equals(identity))
        .map(Hold::reason)
        .findFirst()
        .orElse(null);
  }

  /** Sets an image aside, and returns whether the user has yet to be told this reason. */
  boolean hold(JarImage image, String reason, Trouble trouble) {
    holds.put(image.key(), new Hold(image, reason, trouble));
    return !reason.equals(told.put(image.key(), reason));
  }

  /** Sets aside an image that has thrown, but only if another jar can take its place. */
  boolean holdIfReplaceable(JarImage image, String reason) {
    hold(image, reason, Trouble.THREW);
    boolean replaceable = choices().containsKey(image.identity());
    if (!replaceable) {
      holds.remove(image.key());
    }
    return replaceable;
  }

  /** Gives every jar of a bundle another chance. */
  void release(String identity) {
    uninstalled.remove(identity);
    holds.values().removeIf(hold -> hold.image().identity().equals(identity));
    told.keySet().removeIf(key -> key.startsWith(identity + "@"));
  }

  /** Gives one image another chance. The bundle's other failed versions stay set aside. */
  void release(JarImage image) {
    uninstalled.remove(image.identity());
    holds.remove(image.key());
    told.remove(image.key());
  }

  void uninstall(String identity) {
    uninstalled.add(identity);
  }

  /** Says why a jar that has just arrived has had no effect, where that may surprise. */
  void explainArrivals(boolean aloud) {
    Map<String, Choice> choices = choices();
    for (WatchedJar jar : arrived) {
      JarImage image = jar.latest;
      Choice chosen = image == null ? null : choices.get(image.identity());
      if (image != null && isStale(image, jar)) {
        notices.info(jar.file + ": not used: " + STALE);
      } else if (aloud
          && image != null
          && chosen != null
          && !holds.containsKey(image.key())
          && !chosen.image().key().equals(image.key())) {
        notices.warn(jar.file.getFileName() + ": not used: " + overriddenBy(chosen, jar));
      }
    }
    arrived.clear();
  }

  /** Why each jar would not be running. The chosen ones are listed as waiting. */
  List<BundleInfo> idle() {
    Map<String, Choice> choices = choices();
    List<BundleInfo> idle = new ArrayList<>();
    for (WatchedJar jar : scanner.jars()) {
      JarImage image = jar.latest;
      if (!jar.problem.isEmpty()) {
        String name = jar.file.getFileName().toString();
        idle.add(new BundleInfo(name, "", "", jar.file, BundleState.REFUSED, 0, jar.problem));
      } else if (image != null) {
        Hold hold = holds.get(image.key());
        Choice chosen = choices.get(image.identity());
        if (uninstalled.contains(image.identity())) {
          idle.add(info(jar, image, BundleState.UNUSED, "it was uninstalled"));
        } else if (isStale(image, jar)) {
          idle.add(info(jar, image, BundleState.UNUSED, STALE));
        } else if (hold != null) {
          idle.add(info(jar, image, BundleState.REFUSED, hold.reason()));
        } else if (chosen != null && chosen.jar() != jar) {
          idle.add(info(jar, image, BundleState.UNUSED, overriddenBy(chosen, jar)));
        } else {
          idle.add(info(jar, image, BundleState.WAITING, "it is about to be installed"));
        }
      }
    }
    return List.copyOf(idle);
  }

  private void changed(WatchedJar jar, @Nullable JarImage before) {
    boolean present = scanner.jar(jar.file) != null;
    if (present && jar.latest != null) {
      jar.latest = underKnownIdentity(jar.latest, before);
      uninstalled.remove(jar.latest.identity());
      arrived.add(jar);
    }
    Set<String> existing = new HashSet<>();
    scanner.jars().forEach(other -> other.images().forEach(image -> existing.add(image.key())));
    holds.keySet().retainAll(existing);
    told.keySet().retainAll(existing);
    JarImage image = jar.latest;
    if (image != null) {
      holds.values().removeIf(hold -> hold.mayBeCuredBy(image));
    }
  }

  /** Renaming or reordering a jar's plugin classes does not make it another bundle. */
  private JarImage underKnownIdentity(JarImage image, @Nullable JarImage before) {
    Set<String> known = new HashSet<>();
    if (before != null) {
      known.add(before.identity());
    }
    for (WatchedJar jar : scanner.jars()) {
      if (jar.good != null) {
        known.add(jar.good.identity());
      }
    }
    String identity =
        image.draft() != null && before != null ? before.identity() : renamed.get(image.identity());
    if (identity == null && !known.contains(image.identity())) {
      identity = image.aliases().stream().filter(known::contains).findFirst().orElse(null);
    }
    if (identity == null) {
      return image;
    }
    boolean news = renamed.put(image.identity(), identity) == null;
    if (news && !image.osgi() && !image.aliases().contains(identity)) {
      notices.warn(
          (image.name() + " stands for " + identity + " in this run only; for later ones to find")
              + (" its saves, mark it @Formerly(\"" + identity + "\")"));
    }
    return image.as(identity);
  }

  private @Nullable Choice draft() {
    for (WatchedJar jar : scanner.jars()) {
      if (jar.latest != null && jar.latest.draft() != null) {
        return new Choice(jar, jar.latest);
      }
    }
    return null;
  }

  /**
   * Whether it is another build of the draft's project, perhaps from before a plugin was renamed.
   * That must run neither beside the draft nor, unless the draft rolls back, in its place.
   */
  private boolean isStale(JarImage image, WatchedJar jar) {
    Choice draft = draft();
    if (draft == null || image.draft() != null) {
      return false;
    } else if (image.identity().equals(draft.image().identity())) {
      return draft.image().standsByFailure();
    }
    return !image.plugins().isEmpty()
        && image.settings().application().isEmpty()
            == draft.image().settings().application().isEmpty()
        && JarName.of(jar.file).stem().equals(JarName.of(draft.jar().file).stem());
  }

  private static Choice better(Choice earlier, Choice later) {
    if ((earlier.image().draft() == null) != (later.image().draft() == null)) {
      return earlier.image().draft() != null ? earlier : later;
    } else if (earlier.jar().tier != later.jar().tier) {
      return earlier.jar().tier > later.jar().tier ? earlier : later;
    }
    String first = earlier.image().version();
    String second = later.image().version();
    boolean comparable = !first.isEmpty() && !second.isEmpty();
    return comparable && JarName.compareVersions(first, second) > 0 ? earlier : later;
  }

  private static String overriddenBy(Choice chosen, WatchedJar loser) {
    return chosen.jar().tier == loser.tier
        ? chosen.jar().file.getFileName() + " is newer"
        : chosen.jar().file + " overrides it";
  }

  private static BundleInfo info(WatchedJar jar, JarImage image, BundleState state, String detail) {
    return new BundleInfo(
        image.name(), image.identity(), image.version(), jar.file, state, 0, detail);
  }
}
