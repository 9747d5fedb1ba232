package dev.keel.assets.image;

import dev.keel.api.assets.AssetLoader;
import dev.keel.api.assets.AssetSource;
import dev.keel.api.image.Image;
import java.io.IOException;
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
    return Figures.of(image);
  }
}
