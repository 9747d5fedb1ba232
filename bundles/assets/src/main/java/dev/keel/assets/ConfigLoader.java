package dev.keel.assets;

import com.typesafe.config.Config;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.assets.AssetSource;
import dev.keel.api.support.DataFiles;
import dev.keel.api.support.Hocon;
import dev.keel.api.support.TextFiles;
import java.io.FileNotFoundException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Loads HOCON or JSON. What a file includes is part of its asset, and reloads it. */
final class ConfigLoader implements AssetLoader<Config> {
  @Override
  public Class<Config> type() {
    return Config.class;
  }

  @Override
  public Config load(AssetSource source) throws IOException {
    String scheme = source.uri().substring(0, source.uri().indexOf("://") + "://".length());
    String own = source.uri().substring(scheme.length());
    Hocon.Source files =
        new Hocon.Source() {
          @Override
          public @Nullable String read(String path) throws IOException {
            try {
              return path.equals(own)
                  ? source.text()
                  : TextFiles.decode(source.read(describe(path)), describe(path));
            } catch (FileNotFoundException e) {
              return null;
            }
          }

          @Override
          public String describe(String path) {
            return scheme + path;
          }

          @Override
          public String reach() {
            return "only files under " + scheme + ", by a relative path";
          }
        };
    return DataFiles.parseConfig(files, own);
  }
}
