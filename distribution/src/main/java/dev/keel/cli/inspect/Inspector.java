package dev.keel.cli.inspect;

import dev.keel.api.assets.AssetLoader;
import dev.keel.api.assets.AssetSource;
import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Describes each file with the first loader that has a kind and accepts it. */
public final class Inspector {
  private static final Logger LOG = LoggerFactory.getLogger(Inspector.class);

  private final List<AssetLoader<?>> loaders;

  public Inspector(List<AssetLoader<?>> loaders) {
    this.loaders = loaders;
  }

  /** Whatever goes wrong, in the file or in a loader, becomes the description of this one file. */
  public Description inspect(String file) {
    try {
      DiskSource source = new DiskSource(Path.of(file));
      for (AssetLoader<?> loader : loaders) {
        if (accepts(loader, source)) {
          return Description.of(file, loader.kind(), figures(loader, source));
        }
      }
      String cause = source.bytes().length == 0 ? "it is empty" : "no loader knows its format";
      return Description.error(file, cause);
    } catch (IOException e) {
      return Description.error(file, TextFiles.cause(e));
    } catch (InvalidPathException e) {
      return Description.error(file, "it is not a usable path: " + e.getReason());
    } catch (OutOfMemoryError e) {
      return Description.error(file, "there is not enough memory to inspect it");
    } catch (Exception | Error e) {
      return Description.error(file, "its loader threw " + e);
    }
  }

  /** One broken loader must not hide the others. */
  private static boolean accepts(AssetLoader<?> loader, AssetSource source) {
    try {
      return !loader.kind().isEmpty() && loader.accepts(source);
    } catch (RuntimeException | LinkageError e) {
      LOG.warn("{} failed to look at {}", loader.getClass().getName(), source.uri(), e);
      return false;
    }
  }

  private static <T> Map<String, Object> figures(AssetLoader<T> loader, AssetSource source)
      throws IOException {
    return loader.describe(loader.load(source));
  }
}
