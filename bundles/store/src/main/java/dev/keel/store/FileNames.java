package dev.keel.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.store.Store;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns any text into a file name that means the same on every file system: one that ignores case,
 * decomposes accents, or reserves names for devices.
 */
final class FileNames {
  private static final Pattern PLAIN = Pattern.compile("[a-z0-9_][a-z0-9_-]{0,47}");
  private static final Pattern DEVICE = Pattern.compile("con|prn|aux|nul|com\\d|lpt\\d");
  private static final int HINT_LENGTH = 24;
  private static final int HASH_BYTES = 10;

  private FileNames() {}

  /** Why the text cannot name a slot, or null if it can. */
  static @Nullable String objectionTo(String name) {
    int length = name.codePointCount(0, name.length());
    if (length == 0 || length > Store.MAX_NAME) {
      return "a slot's name has 1 to " + Store.MAX_NAME + " characters";
    }
    return UTF_8.newEncoder().canEncode(name) ? null : "its name has half of a character";
  }

  /** A plain name as it is, and any other as a hint for the eye and a hash. */
  static String stemOf(String name) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    if (isPlain(composed)) {
      return composed;
    }
    String hint =
        Normalizer.normalize(composed, Normalizer.Form.NFD)
            .replaceAll("[\\u0300-\\u036f]", "")
            .replaceAll("[^A-Za-z0-9]+", "_")
            .toLowerCase(Locale.ROOT);
    return hint.substring(0, Math.min(hint.length(), HINT_LENGTH))
        + "~"
        + HexFormat.of().formatHex(sha256(composed), 0, HASH_BYTES);
  }

  /** Whether the name is its own stem. */
  static boolean isPlain(String name) {
    return PLAIN.matcher(name).matches() && !DEVICE.matcher(name).matches();
  }

  private static byte[] sha256(String text) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }
}
