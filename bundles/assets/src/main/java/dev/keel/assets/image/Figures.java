package dev.keel.assets.image;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import dev.keel.assets.texel.Conversion;
import java.math.BigDecimal;
import java.math.MathContext;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** What {@code keel inspect} says of an image. The hash and the means are of its first picture. */
final class Figures {
  /** All the digits that single-precision samples can vouch for. */
  private static final MathContext DIGITS = new MathContext(6);

  private Figures() {}

  static Map<String, Object> of(Image image) {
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
    figures.put("sha256_rgba8", hash(image));
    figures.put("mean", means(image));
    if (layout.frames() > 1) {
      figures.put("delays", image.delays());
      figures.put("plays", image.plays());
    }
    return figures;
  }

  private static String hash(Image image) {
    ImageLayout layout = image.layout();
    boolean ready = layout.format() == ImageFormat.RGBA8;
    byte[] rgba = ready ? image.bytes() : Conversion.toRgba8(image, 0, 0, 0, 0, 0);
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(rgba, 0, layout.width() * layout.height() * Rgba.BYTES);
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private static List<Double> means(Image image) {
    double[] sums = new double[4];
    Conversion.toFloats(
        image,
        0,
        0,
        0,
        0,
        0,
        (y, row) -> {
          for (int i = 0; i < row.length; i++) {
            sums[i & 3] += row[i];
          }
        });
    ImageLayout layout = image.layout();
    double scale = (layout.format().isFloat() ? 1.0 : 255.0) / layout.width() / layout.height();
    return DoubleStream.of(sums).mapToObj(sum -> rounded(sum * scale)).toList();
  }

  private static double rounded(double mean) {
    return Double.isFinite(mean) ? BigDecimal.valueOf(mean).round(DIGITS).doubleValue() : mean;
  }
}
