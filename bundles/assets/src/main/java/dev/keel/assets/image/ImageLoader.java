package dev.keel.assets.image;

import dev.keel.api.assets.AssetLoader;
import dev.keel.api.assets.AssetSource;
import dev.keel.api.image.Image;
import dev.keel.api.image.ImageLayout;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Loads any kind of image file that {@link ImageCodecs} reads. It has no state. */
public final class ImageLoader implements AssetLoader<Image> {
  @Override
  public Class<Image> type() {
    return Image.class;
  }

  @Override
  public boolean accepts(AssetSource source) {
    byte[] file = source.bytes();
    boolean namedTga = source.uri().toLowerCase(Locale.ROOT).endsWith(".tga");
    return ImageCodecs.hasSignature(file)
        || (TgaDecoder.matches(file) && (namedTga || TgaDecoder.isSigned(file)));
  }

  @Override
  public Image load(AssetSource source) throws IOException {
    return ImageCodecs.decode(source.bytes());
  }

  @Override
  public String kind() {
    return "image";
  }

  @Override
  public Map<String, Object> describe(Image image) {
    ImageLayout layout = image.layout();
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("width", layout.width());
    figures.put("height", layout.height());
    figures.put("depth", layout.depth());
    figures.put("frames", layout.frames());
    figures.put("mips", layout.mips());
    figures.put("layers", layout.layers());
    figures.put("faces", layout.faces());
    figures.put("format", image.storedAs());
    return figures;
  }
}
