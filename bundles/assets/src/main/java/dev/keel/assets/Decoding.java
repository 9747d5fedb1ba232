package dev.keel.assets;

import com.typesafe.config.Config;
import dev.keel.api.Contribution;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.assets.AssetSource;
import dev.keel.api.draw.Pixels;
import dev.keel.api.files.VirtualFiles;
import dev.keel.api.image.Image;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One attempt to make an asset's value: picks a loader, and is the source that it reads from. */
final class Decoding implements AssetSource {
  /** Where the bytes come from. */
  interface Reader {
    byte[] read(String uri) throws IOException;
  }

  private final AssetKey key;
  private final Reader reader;
  private final VirtualFiles files;
  private final Catalog catalog;
  private final Map<String, byte[]> source = new ConcurrentHashMap<>();
  private final Set<Entry> dependencies = Collections.synchronizedSet(new LinkedHashSet<>());
  private @Nullable Contribution<AssetLoader<?>> chosen;

  Decoding(AssetKey key, Reader reader, VirtualFiles files, Catalog catalog) {
    this.key = key;
    this.reader = reader;
    this.files = files;
    this.catalog = catalog;
  }

  static boolean serves(AssetLoader<?> loader, AssetKey key) {
    boolean fromImage = key.isTexture() || key.type().equals(Pixels.class.getName());
    return loader.type().getName().equals(key.type())
        || (fromImage && loader.type() == Image.class);
  }

  /** Returns a value of the key's type, or the {@link Image} from which to make one. */
  Object run(List<Contribution<AssetLoader<?>>> loaders) throws IOException {

    boolean any = false;
    source.put(key.uri(), reader.read(key.uri()));
    for (Contribution<AssetLoader<?>> entry : loaders) {
      Class<?> type = entry.value().type();
      if (serves(entry.value(), key)) {
        any = true;
        chosen = entry;
        if (entry.value().accepts(this)) {
          Object value = entry.value().load(this);
          if (!type.isInstance(value)) {
            throw new IOException(
                "the loader of " + entry.owner() + " returned no " + type.getSimpleName());
          }
          return value;
        }
      }
    }
    chosen = null;
    if (!any) {
      throw new IOException("no running bundle has a loader for " + key.type());
    }
    throw new IOException(
        bytes().length == 0
            ? "the file is empty"
            : "it is not of a kind that can be loaded as " + key.typeLabel());
  }

  /** The loader that was asked last. */
  @Nullable Contribution<AssetLoader<?>> loader() {
    return chosen;
  }

  /** The bytes of each file that was read. */
  Map<String, byte[]> source() {
    return source;
  }

  List<Entry> dependencies() {
    return List.copyOf(dependencies);
  }

  @Override
  public String uri() {
    return key.uri();
  }

  @Override
  public byte[] bytes() {
    return Objects.requireNonNull(source.get(key.uri()));
  }

  @Override
  public Config options() {
    return key.parsedOptions();
  }

  @Override
  public byte[] read(String uri) throws IOException {
    String resolved = files.resolve(key.uri(), uri);
    byte[] bytes = reader.read(resolved);
    source.put(resolved, bytes);
    return bytes;
  }

  @Override
  @SuppressWarnings("unchecked") // The key names the type.
  public <T> Asset<T> dependOn(String uri, Class<T> type, Config options) {
    Entry entry =
        catalog.entry(AssetKey.of(files.resolve(key.uri(), uri), type.getName(), options));
    dependencies.add(entry);
    return (Asset<T>) entry.asset();
  }
}
