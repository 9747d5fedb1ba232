package dev.keel.tools.ship;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.keel.tools.ToolException;
import dev.keel.tools.ship.Bundle.Packaging;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Chooses the bundles that a game needs. The game calls for a bundle by any use of a package that
 * it provides. A bundle calls for another only by requiring its service, linking to its classes or
 * naming it, since bundles offer commands and the like to whoever may be there.
 */
final class BundleChoice {
  /** Stands for every bundle that is not for development. */
  static final String ALL = "all";

  private final List<Bundle> installed;
  private final Requirements requirements;
  private final Order order;
  private final List<Bundle> chosen = new ArrayList<>();

  private BundleChoice(List<Bundle> installed, Requirements requirements, Order order) {
    this.installed = installed;
    this.requirements = requirements;
    this.order = order;
  }

  /**
   * Returns some of {@code installed}, in the same order.
   *
   * @param game its jar and its libraries
   */
  static List<Bundle> of(List<Bundle> installed, Jar api, List<Jar> game, Order order)
      throws ToolException {
    BundleChoice choice = new BundleChoice(installed, new Requirements(api), order);
    installed.stream().filter(choice::isAskedFor).forEach(choice.chosen::add);
    choice.addProvidersOf(foreignPackages(game));
    choice.satisfy("the game", game, Set.of());
    for (int i = 0; i < choice.chosen.size(); i++) {
      Bundle bundle = choice.chosen.get(i);
      Set<String> linked = foreignPackages(List.of(bundle.jar()));
      linked.removeAll(api.packages());
      choice.addProvidersOf(linked);
      choice.add(other -> bundle.wants(other.name()));
      choice.satisfy("the bundle " + bundle.name(), List.of(bundle.jar()), bundle.provides());
    }
    return installed.stream().filter(choice.chosen::contains).toList();
  }

  private static Set<String> foreignPackages(List<Jar> jars) {
    Set<String> packages = new HashSet<>();
    jars.forEach(jar -> jar.types().forEach(type -> packages.add(ClassFile.packageOf(type))));
    jars.forEach(jar -> packages.removeAll(jar.packages()));
    return packages;
  }

  private boolean isAskedFor(Bundle bundle) {
    boolean byDefault =
        switch (bundle.packaging()) {
          case ALWAYS -> true;
          case WHEN_USED -> order.with().contains(ALL);
          case DEVELOPMENT -> order.development();
        };
    return order.with().contains(bundle.name())
        || (byDefault && !order.without().contains(bundle.name()));
  }

  private void addProvidersOf(Set<String> packages) {
    add(bundle -> !Collections.disjoint(bundle.provides(), packages));
  }

  private void add(Predicate<Bundle> calledFor) {
    for (Bundle bundle : installed) {
      if (calledFor.test(bundle)
          && bundle.packaging() != Packaging.DEVELOPMENT
          && !order.without().contains(bundle.name())
          && !chosen.contains(bundle)) {
        chosen.add(bundle);
      }
    }
  }

  /** Without a service that it requires, the code would wait for ever on the player's machine. */
  private void satisfy(String who, List<Jar> code, Set<String> served) throws ToolException {
    Set<String> own = code.stream().flatMap(jar -> jar.packages().stream()).collect(toSet());
    for (String service : requirements.of(code, served)) {
      String home = ClassFile.packageOf(service);
      if (own.contains(home)) {
        continue;
      }
      addProvidersOf(Set.of(home));
      List<Bundle> providers = installed.stream().filter(b -> b.provides().contains(home)).toList();
      if (!providers.isEmpty() && Collections.disjoint(providers, chosen)) {
        String names = providers.stream().map(Bundle::name).collect(joining(" or "));
        boolean dropped = providers.stream().anyMatch(b -> order.without().contains(b.name()));
        throw new ToolException(
            (who + " requires " + service.replace('/', '.') + ", which " + names + " provides; ")
                + (dropped
                    ? "it cannot be packaged without that"
                    : "that is for development, so add it by --with, or ask with optional"));
      }
    }
  }
}
