package dev.keel.kernel.jar;

import dev.keel.kernel.settings.BundleSettings;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole, checked, private copy of a jar, and what is in it.
 *
 * @param copy the copy, which the engine may hold open
 * @param hash of the jar's bytes
 * @param identity what makes two jars versions of one bundle
 * @param aliases identities that earlier versions may have had
 * @param version empty if neither file name nor manifest has one
 * @param osgi whether it has an OSGi manifest of its own
 * @param host the identity of the bundle that it is a fragment of, or empty
 * @param plugins the classes that it names as plugins
 * @param draft null unless {@code keel dev} has built it
 */
public record JarImage(
    Path copy,
    String hash,
    String identity,
    List<String> aliases,
    String name,
    String version,
    boolean osgi,
    String host,
    List<String> plugins,
    JarCode code,
    BundleSettings settings,
    @Nullable Draft draft) {

  /** Equal for two images of the same bundle with the same bytes. */
  public String key() {
    return identity + "@" + hash;
  }

  /** Whether it is one of Keel's own bundles. It has no privileges for that. */
  public boolean isEngine() {
    return osgi && identity.startsWith("dev.keel.");
  }

  /** Whether it is to be suspended if it throws, even when there is a version to go back to. */
  public boolean standsByFailure() {
    return draft != null && !draft.rollsBack();
  }

  /** The same jar as a version of another bundle. */
  public JarImage as(String other) {
    return new JarImage(
        copy, hash, other, aliases, name, version, osgi, host, plugins, code, settings, draft);
  }
}
