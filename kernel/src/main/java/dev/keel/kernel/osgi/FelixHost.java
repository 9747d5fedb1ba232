package dev.keel.kernel.osgi;

import dev.keel.api.support.TextFiles;
import dev.keel.kernel.jar.BadJarException;
import dev.keel.kernel.jar.JarImage;
import dev.keel.kernel.jar.PlainManifest;
import dev.keel.kernel.log.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running framework. One thread at a time installs and uninstalls. */
public final class FelixHost implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(FelixHost.class);
  private static final long PATIENCE_SECONDS = 10;

  private final ScratchFolder scratch;
  private final HostExports exports;
  private final Felix felix;
  private final Visibility visibility = new Visibility();
  private final Map<Bundle, Revision> revisions = new ConcurrentHashMap<>();

  /**
   * Starts Felix on an empty cache.
   *
   * @param libraries jars on the class path whose packages bundles may import
   */
  public FelixHost(ScratchFolder scratch, String apiVersion, List<Path> libraries)
      throws IOException, BundleException {
    this.scratch = scratch;
    exports = new HostExports(apiVersion, libraries);
    Map<String, Object> options = new HashMap<>();
    options.put(Constants.FRAMEWORK_STORAGE, scratch.next("-felix").toString());
    options.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
    options.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, exports.header());
    options.put(Constants.FRAMEWORK_BOOTDELEGATION, "sun.*,com.sun.*,jdk.*");
    // ServiceLoader follows the parents, and some of the JDK's providers are in the application
    // loader.
    options.put(Constants.FRAMEWORK_BUNDLE_PARENT, Constants.FRAMEWORK_BUNDLE_PARENT_APP);
    options.put("felix.bootdelegation.implicit", "false");
    options.put("felix.service.urlhandlers", "false");
    options.put("felix.cache.locking", "false");
    options.put("felix.resolver.parallelism", "1");
    options.put("felix.log.logger", new FelixLog());
    options.put("felix.log.level", "2");
    felix = new Felix(options);
    felix.start();
    context().registerService(ResolverHookFactory.class, visibility, null);
  }

  /** The system bundle's context. */
  public BundleContext context() {
    return felix.getBundleContext();
  }

  /** The name that messages use for a bundle. Any thread may ask. */
  public String nameOf(Bundle bundle) {
    Revision revision = revisions.get(bundle);
    return revision == null ? String.valueOf(bundle.getSymbolicName()) : revision.image().name();
  }

  /** Installs a jar beside any other version of it, without linking it. */
  public Revision install(JarImage image, Path file) throws BadJarException {
    Path folder = scratch.next("-bundle");
    try {
      Path content = Files.createDirectory(folder).resolve(PlainManifest.CONTENT);
      linkOrCopy(image.copy(), content);
      if (!image.osgi()) {
        Files.createDirectory(folder.resolve("META-INF"));
        try (OutputStream out = Files.newOutputStream(folder.resolve(JarFile.MANIFEST_NAME))) {
          PlainManifest.of(image, exports.packages()).write(out);
        }
      }
      // By reference: Felix reads the files where they are, so no jar is rewritten or unpacked.
      String location = (image.osgi() ? content : folder).toUri().getRawPath();
      Bundle bundle = context().installBundle("reference:file:" + location);
      Revision revision = new Revision(image, file, bundle, folder);
      revisions.put(bundle, revision);
      visibility.setHasPlugins(bundle, !image.plugins().isEmpty());
      return revision;
    } catch (IOException e) {
      ScratchFolder.delete(folder);
      throw new BadJarException("it cannot be copied to " + folder + ": " + TextFiles.cause(e));
    } catch (BundleException | RuntimeException e) {
      ScratchFolder.delete(folder);
      LOG.debug("{} cannot be installed", file, e);
      List<Throwable> causes = Text.causes(e);
      throw new BadJarException(
          "its OSGi manifest is invalid: " + causes.get(causes.size() - 1).getMessage());
    }
  }

  /**
   * Links the incoming revisions to each other and to those that stay. The two sides remain hidden
   * from the rest until {@link #uninstall}.
   *
   * @return why a revision does not link, for each that is the cause and not merely affected
   */
  public Map<Revision, String> link(List<Revision> incoming, List<Revision> outgoing) {
    visibility.separate(bundlesOf(outgoing), bundlesOf(incoming));
    if (incoming.isEmpty()) {
      return Map.of();
    }
    felix
        .adapt(FrameworkWiring.class)
        .resolveBundles(incoming.stream().map(Revision::bundle).toList());
    List<Revision> unlinked =
        incoming.stream().filter(r -> r.bundle().getState() == Bundle.INSTALLED).toList();
    return unlinked.isEmpty()
        ? Map.of()
        : new LinkDiagnosis(context(), visibility, this::nameOf).explain(unlinked);
  }

  /** Removes stopped revisions for good, and ends the separation that {@link #link} began. */
  public void uninstall(List<Revision> leaving) {
    for (Revision revision : leaving) {
      try {
        revision.bundle().uninstall();
      } catch (BundleException | IllegalStateException e) {
        LOG.warn("{} cannot be uninstalled", revision.image().name(), e);
      }
    }
    FrameworkWiring wiring = felix.adapt(FrameworkWiring.class);
    Collection<Bundle> pending = wiring.getRemovalPendingBundles();
    // A refresh restarts whatever is linked to these, so it must not reach a running bundle.
    if (!pending.isEmpty()
        && wiring.getDependencyClosure(pending).stream()
            .allMatch(bundle -> bundle.getState() == Bundle.UNINSTALLED)) {
      CountDownLatch refreshed = new CountDownLatch(1);
      wiring.refreshBundles(pending, event -> refreshed.countDown());
      try {
        if (!refreshed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
          LOG.warn("Felix has not released {}", pending);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    for (Revision revision : leaving) {
      revisions.remove(revision.bundle());
      visibility.setHasPlugins(revision.bundle(), false);
      ScratchFolder.delete(revision.folder());
    }
    visibility.separate(Set.of(), Set.of());
  }

  @Override
  public void close() {
    try {
      felix.stop();
      felix.waitForStop(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS));
    } catch (BundleException | InterruptedException e) {
      LOG.warn("Felix did not stop", e);
    }
  }

  private static Set<Bundle> bundlesOf(List<Revision> revisions) {
    return revisions.stream().map(Revision::bundle).collect(Collectors.toSet());
  }

  private static void linkOrCopy(Path from, Path to) throws IOException {
    try {
      Files.createLink(to, from);
    } catch (IOException | UnsupportedOperationException e) {
      Files.copy(from, to);
    }
  }
}
