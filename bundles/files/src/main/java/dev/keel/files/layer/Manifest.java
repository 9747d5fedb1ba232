package dev.keel.files.layer;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import dev.keel.api.support.DataFiles;
import dev.keel.api.support.Hocon;
import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a pack says of itself in its {@code pack.conf}.
 *
 * @param problem why the file could not be used, or empty
 */
public record Manifest(String version, OptionalInt priority, String problem) {
  static final String NAME = "pack.conf";

  private static final int MAX_BYTES = 64 << 10;

  /** That at the top of a folder. */
  public static Manifest in(Layer folder) {
    return of(folder.find(NAME));
  }

  static Manifest of(@Nullable Node file) {
    if (file == null || file.isFolder()) {
      return without("");
    } else if (file.size() > MAX_BYTES) {
      return without(NAME + ": larger than the limit of " + (MAX_BYTES >> 10) + " KiB");
    }
    byte[] bytes;
    try (InputStream in = file.open()) {
      bytes = in.readAllBytes();
    } catch (IOException e) {
      return without(NAME + ": " + TextFiles.cause(e));
    }
    try {
      Config stated = DataFiles.parseConfig(TextFiles.decode(bytes, NAME), NAME);
      return new Manifest(
          stated.hasPath("version") ? stated.getString("version") : "",
          stated.hasPath("priority")
              ? OptionalInt.of(stated.getInt("priority"))
              : OptionalInt.empty(),
          "");
    } catch (IOException e) {
      return without(String.valueOf(e.getMessage()));
    } catch (ConfigException e) {
      return without(Hocon.explain(e));
    }
  }

  private static Manifest without(String problem) {
    return new Manifest("", OptionalInt.empty(), problem);
  }
}
