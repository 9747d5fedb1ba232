package dev.keel.text.font;

import dev.keel.api.assets.AssetLoader;
import dev.keel.api.assets.AssetSource;
import dev.keel.api.text.FontFile;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Loads fonts as assets, and describes them for {@code keel inspect}. It has no state. */
public final class FontLoader implements AssetLoader<FontFile> {
  @Override
  public Class<FontFile> type() {
    return FontFile.class;
  }

  @Override
  public boolean accepts(AssetSource source) {
    return FontFormats.isFont(source.bytes())
        || source.uri().toLowerCase(Locale.ROOT).matches("(?s).*\\.([to]t[fc]|bdf)");
  }

  @Override
  public FontFile load(AssetSource source) throws IOException {
    return FontReader.read(source.bytes(), source.uri());
  }

  @Override
  public String kind() {
    return "font";
  }

  @Override
  public Map<String, Object> describe(FontFile file) {
    FontFile.Face first = file.faces().get(0);
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("faces", file.faces().size());
    figures.put("family", first.family());
    figures.put("glyphs", first.glyphs());
    figures.put("style", first.style());
    figures.put("units_per_em", first.unitsPerEm());
    if (!first.axes().isEmpty()) {
      figures.put(
          "axes",
          first.axes().stream()
              .map(axis -> axis.tag() + " " + axis.min() + " to " + axis.max())
              .collect(Collectors.joining(", ")));
    }
    return figures;
  }
}
