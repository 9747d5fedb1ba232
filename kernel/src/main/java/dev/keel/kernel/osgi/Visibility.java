package dev.keel.kernel.osgi;

import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Keeps the two sides of a swap apart. Left alone, Felix would link newcomers to the old version of
 * a library, since that one is resolved already.
 */
final class Visibility implements ResolverHookFactory, ResolverHook {
  private record Sides(Set<Bundle> outgoing, Set<Bundle> incoming) {}

  private final Set<Bundle> withPlugins = ConcurrentHashMap.newKeySet();
  private volatile Sides sides = new Sides(Set.of(), Set.of());

  void separate(Set<Bundle> outgoing, Set<Bundle> incoming) {
    sides = new Sides(outgoing, incoming);
  }

  void setHasPlugins(Bundle bundle, boolean hasPlugins) {
    if (hasPlugins) {
      withPlugins.add(bundle);
    } else {
      withPlugins.remove(bundle);
    }
  }

  /** A bundle that stays sees neither side, because either may be uninstalled. */
  boolean sees(Bundle requirer, Bundle provider) {
    Sides now = sides;
    return provider.getState() != Bundle.UNINSTALLED
        && (!now.outgoing.contains(provider) || now.outgoing.contains(requirer))
        && (!now.incoming.contains(provider) || now.incoming.contains(requirer));
  }

  @Override
  public ResolverHook begin(Collection<BundleRevision> triggers) {
    return this;
  }

  @Override
  public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> matches) {
    Bundle requirer = requirement.getRevision().getBundle();
    matches.removeIf(match -> !sees(requirer, providerOf(match)));
    if (requirement.getNamespace().equals(BundleRevision.PACKAGE_NAMESPACE)) {
      // The steadier the source of a package, the fewer bundles a swap takes along.
      prefer(matches, provider -> provider.getBundleId() == Constants.SYSTEM_BUNDLE_ID);
      prefer(matches, provider -> !withPlugins.contains(provider) || provider.equals(requirer));
    }
  }

  @Override
  public void filterSingletonCollisions(
      BundleCapability singleton, Collection<BundleCapability> collisions) {
    collisions.clear();
  }

  @Override
  public void filterResolvable(Collection<BundleRevision> candidates) {}

  @Override
  public void end() {}

  static Bundle providerOf(BundleCapability capability) {
    return capability.getRevision().getBundle();
  }

  private static void prefer(Collection<BundleCapability> matches, Predicate<Bundle> better) {
    if (matches.stream().map(Visibility::providerOf).anyMatch(better)) {
      matches.removeIf(match -> !better.test(providerOf(match)));
    }
  }
}
