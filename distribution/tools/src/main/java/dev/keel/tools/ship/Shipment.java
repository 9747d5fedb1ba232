package dev.keel.tools.ship;

import java.nio.file.Path;
import java.util.List;

/**
 * What the {@link Packager} made.
 *
 * @param products the folder, the archive, and the installer if there is one
 * @param bundles the names of the engine's bundles that are in it
 * @param leftOut those of the others
 * @param java which Java the game runs on, in words
 * @param notes what else its author should know
 */
public record Shipment(
    List<Product> products,
    Path launcher,
    List<String> bundles,
    List<String> leftOut,
    String java,
    List<String> notes) {

  /** A file or a folder, and its size. */
  public record Product(Path path, long bytes) {}
}
