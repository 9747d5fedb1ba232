package dev.keel.text.raster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Platform;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.util.harfbuzz.HarfBuzz;
import org.lwjgl.util.harfbuzz.HarfBuzzRaster;

/**
 * Loads HarfBuzz's rasteriser so that it uses the HarfBuzz that came with it.
 *
 * <p>On Linux it asks for that by a name which the system's own HarfBuzz has too, and gets
 * whichever was loaded first. AWT and GTK load the system's, which is of another version. In such a
 * process a copy of the rasteriser is loaded, which asks by a name that nothing else has.
 */
final class RasterLibrary {
  private static final String FILE = "libharfbuzz-raster.so";
  private static final String COMMON_NAME = "libharfbuzz.so.0";

  /** As long as the common name, so that nothing else in the file moves. */
  private static final String OWN_NAME = "libkeel-hbz.so.0";

  private static final @Nullable String PROBLEM = load();

  private RasterLibrary() {}

  /** Why it cannot be loaded, or null if it is. The first call loads it. */
  static @Nullable String problem() {
    return PROBLEM;
  }

  private static @Nullable String load() {
    try {
      // The name is set if an earlier version of this bundle has loaded a copy.
      if (Configuration.HARFBUZZ_RASTER_LIBRARY_NAME.get() == null && isShadowed()) {
        loadCopy();
      }
      HarfBuzzRaster.getLibrary();
      return null;
    } catch (IOException | LinkageError e) {
      return e.toString();
    }
  }

  private static boolean isShadowed() {
    if (Platform.get() != Platform.LINUX) {
      return false;
    }
    long own = HarfBuzz.getLibrary().address();
    try (SharedLibrary first = APIUtil.apiCreateLibrary(COMMON_NAME)) {
      return first.address() != own;
    }
  }

  /** The copy looks in its own folder, where a link leads to the file that is loaded already. */
  private static void loadCopy() throws IOException {
    Path harfBuzz = Path.of(requireNonNull(HarfBuzz.getLibrary().getPath())).toAbsolutePath();
    String bytes = new String(original(harfBuzz), ISO_8859_1);
    Path folder = Files.createTempDirectory("keel-text").toAbsolutePath();
    Path copy = folder.resolve(FILE);
    Path link = folder.resolve(OWN_NAME);
    try {
      Files.writeString(copy, bytes.replace(COMMON_NAME, OWN_NAME), ISO_8859_1);
      Files.createSymbolicLink(link, harfBuzz);
      Configuration.HARFBUZZ_RASTER_LIBRARY_NAME.set(copy.toString());
      HarfBuzzRaster.getLibrary();
    } finally {
      Files.deleteIfExists(copy);
      Files.deleteIfExists(link);
      Files.delete(folder);
    }
  }

  /** An installation has it in a jar, and a packaged game beside HarfBuzz. */
  private static byte[] original(Path harfBuzz) throws IOException {
    String processor = Platform.getArchitecture().name().toLowerCase(Locale.ROOT);
    try (InputStream in =
        HarfBuzz.class.getResourceAsStream("/linux/" + processor + "/org/lwjgl/harfbuzz/" + FILE)) {
      return in != null ? in.readAllBytes() : Files.readAllBytes(harfBuzz.resolveSibling(FILE));
    }
  }
}
