package dev.keel.kernel.osgi;

import dev.keel.kernel.log.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Says in one sentence why a bundle does not link. The resolver's own account is logged. */
final class LinkDiagnosis {
  private static final Logger LOG = LoggerFactory.getLogger(LinkDiagnosis.class);
  private static final Pattern LEAST = Pattern.compile("\\((?:bundle-)?version>?=([^)]+)\\)");
  private static final Pattern BELOW = Pattern.compile("\\(!\\((?:bundle-)?version>=([^)]+)\\)");
  private static final Pattern CONFLICT = Pattern.compile("package '([^']+)'");

  private final BundleContext framework;
  private final Visibility visibility;
  private final Function<Bundle, String> names;

  LinkDiagnosis(BundleContext framework, Visibility visibility, Function<Bundle, String> names) {
    this.framework = framework;
    this.visibility = visibility;
    this.names = names;
  }

  Map<Revision, String> explain(List<Revision> unlinked) {
    Map<Revision, String> missing = new LinkedHashMap<>();
    Map<Revision, String> conflicts = new LinkedHashMap<>();
    for (Revision revision : unlinked) {
      Bundle bundle = revision.bundle();
      String account = resolverAccount(bundle);
      LOG.info("{} does not link: {}", revision.file(), account);
      String unmet = firstUnmet(bundle);
      if (unmet != null) {
        missing.put(revision, unmet);
      } else {
        conflicts.put(revision, conflict(bundle, account));
      }
    }
    return missing.isEmpty() ? conflicts : missing;
  }

  private @Nullable String firstUnmet(Bundle bundle) {
    for (BundleRequirement need :
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
      Map<String, String> directives = need.getDirectives();
      if (directives.getOrDefault("resolution", "mandatory").equals("mandatory")
          && directives.getOrDefault("effective", "resolve").equals("resolve")
          && offers(bundle, need.getNamespace()).noneMatch(need::matches)) {
        return describe(bundle, need);
      }
    }
    return null;
  }

  private String describe(Bundle bundle, BundleRequirement need) {
    String namespace = need.getNamespace();
    String filter = need.getDirectives().getOrDefault("filter", "");
    String name = find(Pattern.compile("\\(" + Pattern.quote(namespace) + "=([^)]+)\\)"), filter);
    String least = find(LEAST, BELOW.matcher(filter).replaceAll(""));
    String below = find(BELOW, filter);
    if (namespace.equals("osgi.ee")) {
      return ("it needs Java " + least + " and this is Java " + Runtime.version().feature())
          + "; build it for this release or run a newer Java";
    }
    String kind =
        switch (namespace) {
          case BundleRevision.PACKAGE_NAMESPACE -> "package ";
          case BundleRevision.BUNDLE_NAMESPACE, BundleRevision.HOST_NAMESPACE -> "bundle ";
          default -> namespace + " ";
        };
    String range =
        least.isEmpty()
            ? ""
            : " version " + least + (below.isEmpty() ? " or later" : " up to " + below);
    String wanted = "it needs " + kind + (name.isEmpty() ? filter : name) + range;
    String present = providers(bundle, namespace, name);
    if (!present.isEmpty()) {
      return wanted + ", but " + present + "; add a matching version or rebuild the jar";
    } else if (name.startsWith("dev.keel.")) {
      return wanted + ", which is not part of this Keel's API; rebuild it against lib/";
    }
    return wanted + ", which no jar provides; add the jar that has it to a plugins folder";
  }

  private String conflict(Bundle bundle, String account) {
    String name = find(CONFLICT, account);
    if (name.isEmpty()) {
      return "it cannot be linked to the other bundles; the journal has the resolver's account";
    }
    return ("it would see two copies of package " + name + ", as ")
        + providers(bundle, BundleRevision.PACKAGE_NAMESPACE, name)
        + "; use jars that agree on one version";
  }

  private String providers(Bundle requirer, String namespace, String name) {
    return offers(requirer, namespace)
        .filter(offer -> name.equals(offer.getAttributes().get(namespace)))
        .map(offer -> nameOf(Visibility.providerOf(offer)) + " has " + versionOf(offer))
        .collect(Collectors.joining(" and "));
  }

  private String nameOf(Bundle bundle) {
    return bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID ? "Keel" : names.apply(bundle);
  }

  private Stream<BundleCapability> offers(Bundle requirer, String namespace) {
    return Stream.of(framework.getBundles())
        .filter(provider -> visibility.sees(requirer, provider))
        .map(provider -> provider.adapt(BundleRevision.class))
        .filter(Objects::nonNull)
        .flatMap(revision -> revision.getDeclaredCapabilities(namespace).stream());
  }

  private static Object versionOf(BundleCapability offer) {
    Map<String, Object> attributes = offer.getAttributes();
    return attributes.getOrDefault("version", attributes.getOrDefault("bundle-version", "0.0.0"));
  }

  /** Only a failed attempt to use the bundle yields the resolver's exception. */
  private static String resolverAccount(Bundle bundle) {
    try {
      return "it loads " + bundle.loadClass(Object.class.getName());
    } catch (ClassNotFoundException e) {
      return Text.describe(e);
    }
  }

  private static String find(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? matcher.group(1) : "";
  }
}
