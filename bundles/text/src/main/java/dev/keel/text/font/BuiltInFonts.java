package dev.keel.text.font;

import dev.keel.api.text.FontFile;
import dev.keel.api.text.FontSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The fonts in the bundle's jar, each read when any thread first asks for it. */
public final class BuiltInFonts {
  private final Map<FontSource.BuiltIn, FontFile> files = new ConcurrentHashMap<>();

  FontFile get(FontSource.BuiltIn font) {
    FontFile file = files.get(font);
    return file != null ? file : files.computeIfAbsent(font, BuiltInFonts::read);
  }

  private static FontFile read(FontSource.BuiltIn font) {
    String name =
        switch (font) {
          case SANS -> "DejaVuSans.ttf";
          case BOLD -> "DejaVuSans-Bold.ttf";
          case MONO -> "DejaVuSansMono.ttf";
        };
    try (InputStream in = BuiltInFonts.class.getResourceAsStream("/dev/keel/text/fonts/" + name)) {
      if (in == null) {
        throw new IOException("it is not in the bundle's jar");
      }
      return FontReader.read(in.readAllBytes(), name);
    } catch (IOException e) {
      throw new UncheckedIOException(name + ": " + e.getMessage(), e);
    }
  }
}
