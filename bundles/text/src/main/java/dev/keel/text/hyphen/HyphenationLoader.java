package dev.keel.text.hyphen;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.Config;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.assets.AssetSource;
import dev.keel.api.support.TextFiles;
import dev.keel.api.text.Hyphenation;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;

/** Loads pattern files as assets. It has no state. */
public final class HyphenationLoader implements AssetLoader<Hyphenation> {
  @Override
  public Class<Hyphenation> type() {
    return Hyphenation.class;
  }

  @Override
  public Hyphenation load(AssetSource source) throws IOException {
    return read(source.bytes(), source.uri(), source.options());
  }

  /** The options {@code leftMin} and {@code rightMin} override those of the file. */
  public static Hyphenation read(byte[] bytes, String name, Config options) throws IOException {
    PatternFile file = new PatternFile(decode(bytes, name));
    return file.toHyphenation(
        option(options, "leftMin", file.leftMin()), option(options, "rightMin", file.rightMin()));
  }

  private static int option(Config options, String key, int otherwise) throws IOException {
    int value = options.hasPath(key) ? options.getInt(key) : otherwise;
    if (value < 1 || value > 99) {
      throw new IOException("the option " + key + " is from 1 to 99, not " + value);
    }
    return value;
  }

  /**
   * A file that names a legacy encoding may have been saved as Unicode since, so that goes first.
   */
  private static String decode(byte[] bytes, String name) throws IOException {
    try {
      return TextFiles.decode(bytes, name);
    } catch (IOException notUnicode) {
      String head = new String(bytes, 0, Math.min(bytes.length, 40), ISO_8859_1);
      String declared = head.lines().findFirst().orElse("").strip().toLowerCase(Locale.ROOT);
      String charset = declared.replace("microsoft-", "");
      if (bytes.length > TextFiles.MAX_BYTES
          || declared.startsWith("utf")
          || !PatternFile.CHARSET.matcher(declared).matches()
          || !Charset.isSupported(charset)) {
        throw notUnicode;
      }
      byte[] unicode = new String(bytes, Charset.forName(charset)).getBytes(UTF_8);
      return TextFiles.decode(unicode, name, 3 * TextFiles.MAX_BYTES);
    }
  }
}
