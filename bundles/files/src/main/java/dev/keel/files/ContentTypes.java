package dev.keel.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;

/** Media types by extension. The system's own table differs from one machine to the next. */
final class ContentTypes {
  static final String FOLDER = "inode/directory";

  private static final Properties TYPES = load();

  private ContentTypes() {}

  static String of(String path) {
    int dot = path.lastIndexOf('.');
    String extension = dot < 0 ? "" : path.substring(dot + 1).toLowerCase(Locale.ROOT);
    return TYPES.getProperty(extension, "application/octet-stream");
  }

  private static Properties load() {
    try (InputStream in = ContentTypes.class.getResourceAsStream("content-types.properties")) {
      Properties types = new Properties();
      types.load(Objects.requireNonNull(in));
      return types;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
