package dev.keel.api.text;

import dev.keel.api.UsageException;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Text with tags. Only this type is ever read for tags, so a player's words cannot become any.
 *
 * <p>The tags are {@code <p>} for a paragraph, {@code <br>} for a line break, {@code
 * <color=#ffcc33>} and {@code <a href="shop">} for a link. The entities are {@code lt}, {@code gt},
 * {@code amp}, {@code quot}, {@code apos}, {@code nbsp}, {@code shy} and numbers, written as in
 * HTML.
 *
 * <p>It is immutable, so any thread may use it, and a swap or a save keeps it.
 */
public record Markup(String source) {
  private static final Pattern OPENER = Pattern.compile("(</?|&)\\z");

  /** Refuses null. */
  public Markup {
    Objects.requireNonNull(source, "source");
  }

  /**
   * Puts each value in the place of a {@code {}}, as plain text.
   *
   * @throws UsageException if the numbers of places and values differ
   */
  public static Markup of(String template, Object... values) {
    String[] parts = template.split("\\{}", -1);
    if (parts.length - 1 != values.length) {
      throw new UsageException(
          "the markup has " + (parts.length - 1) + " {} for " + values.length + " values");
    }
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < values.length; i++) {
      // In "<{}>", the usual form of a name in a chat, a value would otherwise be a tag's name.
      source.append(OPENER.matcher(parts[i]).replaceFirst(opener -> escape(opener.group())));
      source.append(escape(String.valueOf(values[i])));
    }
    return new Markup(source.append(parts[values.length]).toString());
  }

  /** Markup that shows exactly this text, between tags or as a link's target in quotes. */
  public static String escape(CharSequence text) {
    return text.toString()
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&apos;")
        .replace("\r", "&#13;")
        .replace("\n", "&#10;");
  }
}
