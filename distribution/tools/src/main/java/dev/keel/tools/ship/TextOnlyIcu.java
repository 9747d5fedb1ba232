package dev.keel.tools.ship;

import dev.keel.tools.build.Jars;
import java.io.IOException;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.Deflater;

/**
 * ICU as the engine's text needs it: all its code, its character properties and its rules for
 * breaking. Most of the jar is names, formats and sort orders for each locale.
 */
final class TextOnlyIcu {
  static final String STEM = "icu4j";

  private static final Pattern LOCALE_DATA =
      Pattern.compile(
          "com/ibm/icu/impl/data/icudata/"
              + "((?!brkitr/)\\w+/.*|(?!res_index)[a-z]{2,3}(_\\w*)?\\.res)");

  private TextOnlyIcu() {}

  static byte[] of(Jar icu) throws IOException {
    SortedMap<String, byte[]> entries = new TreeMap<>(icu.entries());
    entries.keySet().removeIf(name -> LOCALE_DATA.matcher(name).matches());
    return Jars.of(entries, Deflater.DEFAULT_COMPRESSION);
  }
}
