package dev.keel.assets.shader;

import dev.keel.api.assets.AssetLoader;
import dev.keel.api.assets.AssetSource;
import dev.keel.api.files.VirtualFiles;
import dev.keel.api.shader.Shader;
import dev.keel.api.support.TextFiles;
import java.io.IOException;

/** Loads GLSL. What a file includes is part of its asset, and reloads it. */
public final class ShaderLoader implements AssetLoader<Shader> {
  private final VirtualFiles files;

  public ShaderLoader(VirtualFiles files) {
    this.files = files;
  }

  @Override
  public Class<Shader> type() {
    return Shader.class;
  }

  @Override
  public Shader load(AssetSource source) throws IOException {
    String text = source.text();
    // An editor that is saving empties the file first.
    if (text.isBlank()) {
      throw new IOException("the file is empty");
    }
    Includes.Source reader =
        new Includes.Source() {
          @Override
          public String resolve(String base, String path) {
            return files.resolve(base, path);
          }

          @Override
          public String read(String uri) throws IOException {
            return TextFiles.decode(source.read(uri), uri);
          }
        };
    return new Shader(source.uri(), Includes.expand(source.uri(), text, reader));
  }
}
