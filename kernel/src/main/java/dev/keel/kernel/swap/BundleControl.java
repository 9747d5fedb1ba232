package dev.keel.kernel.swap;

import dev.keel.api.UsageException;
import dev.keel.api.host.BundleInfo;
import dev.keel.api.host.BundleState;
import dev.keel.api.host.Bundles;
import dev.keel.api.host.Leak;
import dev.keel.api.host.ServiceInfo;
import dev.keel.api.support.Suggestions;
import dev.keel.kernel.jar.JarName;
import dev.keel.kernel.osgi.Revision;
import dev.keel.kernel.plugin.Tenant;
import dev.keel.kernel.plugin.Tenants;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@link Bundles} service: finds bundles by name, describes them and queues changes. */
final class BundleControl implements Bundles {
  private final Swaps swaps;
  private final Tenants tenants;

  BundleControl(Swaps swaps, Tenants tenants) {
    this.swaps = swaps;
    this.tenants = tenants;
  }

  @Override
  public List<BundleInfo> list() {
    List<BundleInfo> all = new ArrayList<>();
    tenants.all().forEach(tenant -> all.add(tenant.describe()));
    for (BundleInfo jar : swaps.idleJars()) {
      boolean installed =
          jar.state() == BundleState.WAITING && tenants.find(jar.identity()) != null;
      // A bundle that waits for a library has said the same about its jar already.
      boolean told =
          all.stream()
              .anyMatch(b -> b.file().equals(jar.file()) && b.detail().equals(jar.detail()));
      if (!installed && !told) {
        all.add(jar);
      }
    }
    all.sort(Comparator.comparing(BundleInfo::name));
    return List.copyOf(all);
  }

  @Override
  public List<ServiceInfo> services() {
    return tenants.services();
  }

  @Override
  public List<String> why(String name) {
    BundleInfo found = find(name);
    List<String> lines = new ArrayList<>();
    for (BundleInfo info : list()) {
      if (keyOf(info).equals(keyOf(found)) || info.file().equals(found.file())) {
        String state = info.state().name().toLowerCase(Locale.ROOT);
        String detail = info.detail().isEmpty() ? "" : ": " + info.detail();
        lines.add(info.name() + " (" + info.file() + ") is " + state + detail);
      }
    }
    Tenant tenant = tenants.find(found.identity());
    if (tenant != null) {
      describeLinks(tenant, lines);
    }
    return lines;
  }

  @Override
  public List<Leak> leaks() {
    return swaps.leaks();
  }

  @Override
  public Future<Boolean> install(Path jar) {
    Path file = jar.toAbsolutePath().normalize();
    if (!Files.isRegularFile(file)) {
      throw new UsageException(jar + (Files.exists(file) ? ": not a file" : ": no such file"));
    }
    return swaps.request(Request.Kind.INSTALL, "", file);
  }

  @Override
  public Future<Boolean> uninstall(String name) {
    BundleInfo bundle = installed(name);
    return swaps.request(Request.Kind.UNINSTALL, bundle.identity(), bundle.file());
  }

  @Override
  public Future<Boolean> reload(String name) {
    BundleInfo bundle = find(name);
    return bundle.identity().isEmpty()
        ? install(bundle.file())
        : swaps.request(Request.Kind.RELOAD, bundle.identity(), bundle.file());
  }

  @Override
  public Future<Boolean> restart(String name) {
    BundleInfo bundle = installed(name);
    return swaps.request(
        Request.Kind.RESTART, bundle.identity(), bundle.file(), Set.of(bundle.identity()));
  }

  @Override
  public Future<Boolean> restart() {
    List<Tenant> games = tenants.all().stream().filter(BundleControl::isGameOrMod).toList();
    if (games.isEmpty()) {
      throw new UsageException("there is no game to restart");
    }
    Set<String> identities = games.stream().map(Tenant::identity).collect(Collectors.toSet());
    Tenant first = games.get(0);
    return swaps.request(Request.Kind.RESTART, first.identity(), first.file(), identities);
  }

  @Override
  public Future<Boolean> stop(String name) {
    BundleInfo bundle = installed(name);
    return swaps.request(Request.Kind.STOP, bundle.identity(), bundle.file());
  }

  @Override
  public Future<Boolean> start(String name) {
    BundleInfo bundle = installed(name);
    return swaps.request(Request.Kind.START, bundle.identity(), bundle.file());
  }

  @Nullable Workbench workbench() {
    return swaps.workbench();
  }

  private static boolean isGameOrMod(Tenant tenant) {
    Revision revision = tenant.revision();
    return revision != null
        && !revision.plugins().isEmpty()
        && !revision.image().isEngine()
        && tenant.intent() != BundleState.STOPPED;
  }

  private void describeLinks(Tenant tenant, List<String> lines) {
    tenant
        .requirements()
        .forEach(
            (service, from) ->
                lines.add(
                    "  requires " + service + (from.isEmpty() ? ", absent" : " from " + from)));
    tenant.published().forEach(type -> lines.add("  publishes " + type));
    tenant.retainedNames().forEach(resource -> lines.add("  retains " + resource));
    Revision own = tenant.revision();
    for (Tenant other : tenants.all()) {
      Revision theirs = other.revision();
      if (own != null && theirs != null && own.dependsOn(theirs)) {
        lines.add(
            "  imports " + String.join(", ", own.packagesFrom(theirs)) + " from " + other.name());
      }
      if (own != null && theirs != null && theirs.dependsOn(own)) {
        lines.add("  is imported by " + other.name() + ", which is swapped with it");
      }
    }
  }

  private BundleInfo installed(String name) {
    BundleInfo bundle = find(name);
    if (tenants.find(bundle.identity()) == null) {
      throw new UsageException(bundle.name() + " is not installed: " + bundle.detail());
    }
    return bundle;
  }

  /** An exact name wins over a name in another case, and that over a shortened one. */
  private BundleInfo find(String name) {
    List<BundleInfo> all = new ArrayList<>(list());
    all.sort(Comparator.comparing(info -> info.identity().isEmpty()));
    List<Predicate<BundleInfo>> tests =
        List.of(
            info -> info.name().equals(name) && !info.identity().isEmpty(),
            info -> fullNames(info).anyMatch(name::equalsIgnoreCase),
            info -> shortNames(info).anyMatch(name::equalsIgnoreCase));
    for (Predicate<BundleInfo> test : tests) {
      List<BundleInfo> found = all.stream().filter(test).toList();
      List<String> keys =
          found.stream().map(BundleInfo::identity).filter(id -> !id.isEmpty()).distinct().toList();
      if (keys.size() > 1) {
        throw new UsageException(name + " could be " + String.join(" or ", keys));
      } else if (!found.isEmpty()) {
        return found.get(0);
      }
    }
    List<String> names = all.stream().map(BundleInfo::name).toList();
    throw new UsageException("no bundle is named " + name + Suggestions.didYouMean(name, names));
  }

  private static Stream<String> fullNames(BundleInfo info) {
    return Stream.of(info.name(), keyOf(info), info.file().getFileName().toString());
  }

  private static Stream<String> shortNames(BundleInfo info) {
    String file = info.file().getFileName().toString().replaceFirst("(?i)\\.jar$", "");
    String last = info.identity().substring(info.identity().lastIndexOf('.') + 1);
    return Stream.of(last, file, JarName.of(info.file()).stem()).filter(text -> !text.isEmpty());
  }

  private static String keyOf(BundleInfo info) {
    return info.identity().isEmpty() ? info.file().toString() : info.identity();
  }
}
