package dev.keel.text.layout;

import dev.keel.api.support.PlainText;
import dev.keel.api.text.LayoutData;
import dev.keel.api.text.Link;
import dev.keel.api.text.Rows;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the tags out of markup. What is not a sound tag or entity stays as text. */
final class MarkupParser {
  private static final Pattern TAG =
      Pattern.compile(
          "(?i)<(?:(/?p|br\\s*+/?|/color|/a)"
              + "|color\\s*+=\\s*+[\"']?#([0-9a-f]{8}|[0-9a-f]{6}|[0-9a-f]{3,4})[\"']?"
              + "|a\\s++href\\s*+=\\s*+(?:\"([^\"<]*+)\"|'([^'<]*+)'))\\s*+>");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:([a-z]{2,4})|#(\\d{1,7})|#[xX](\\p{XDigit}{1,6}));");
  private static final Map<String, String> NAMED =
      Map.of(
          "lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'", "nbsp", "\u00a0", "shy",
          "\u00ad");

  private final CharSequence source;
  private final Rows spans;
  private final StringBuilder text = new StringBuilder();
  private final Deque<Integer> colors = new ArrayDeque<>();
  private final List<Link> links = new ArrayList<>();
  private @Nullable String target;
  private int linkStart;
  private boolean paragraphDue;
  private @Nullable String problem;

  /** Parses, and replaces the content of {@code spans}. */
  MarkupParser(CharSequence source, Rows spans) {
    this.source = source;
    this.spans = spans;
    spans.truncate(0);
    addSpan();
    Matcher tag = TAG.matcher(source);
    Matcher entity = ENTITY.matcher(source);
    for (int at = 0; at < source.length(); ) {
      char c = source.charAt(at);
      if (c == '<' && tag.region(at, source.length()).lookingAt() && apply(tag)) {
        at = tag.end();
      } else if (c == '&'
          && entity.region(at, source.length()).lookingAt()
          && decode(entity) != null) {
        beginText();
        text.append(decode(entity));
        at = entity.end();
      } else if (Character.isWhitespace(c)) {
        at = takeWhiteSpace(at, tag);
      } else {
        if (c == '<'
            && at + 1 < source.length()
            && !Character.isWhitespace(source.charAt(at + 1))) {
          report(at);
        }
        beginText();
        text.append(c);
        at++;
      }
    }
    endLink();
  }

  String text() {
    return text.toString();
  }

  /** They have no boxes yet. */
  List<Link> links() {
    return links;
  }

  /** About the first tag that is wrong; or null. */
  @Nullable String problem() {
    return problem;
  }

  /** Returns false for a tag that closes nothing. */
  private boolean apply(Matcher tag) {
    if (tag.group(2) != null) {
      colors.push(color(tag.group(2)));
      addSpan();
      return true;
    } else if (tag.group(1) == null) {
      endLink();
      beginText();
      Matcher entities = ENTITY.matcher(tag.group(3) == null ? tag.group(4) : tag.group(3));
      target =
          entities.replaceAll(
              entity -> {
                String decoded = decode(entities);
                return Matcher.quoteReplacement(decoded == null ? entity.group() : decoded);
              });
      linkStart = text.length();
      return true;
    }
    switch (tag.group(1).toLowerCase(Locale.ROOT)) {
      case "p", "/p" -> paragraphDue = true;
      case "/color" -> {
        if (colors.poll() == null) {
          return false;
        }
        addSpan();
      }
      case "/a" -> {
        if (target == null) {
          return false;
        }
        endLink();
      }
      default -> {
        beginText();
        text.append('\n');
      }
    }
    return true;
  }

  /** Returns its end. What only sets a paragraph's tag apart in the source is no empty line. */
  private int takeWhiteSpace(int start, Matcher tag) {
    int end = start + 1;
    while (end < source.length() && Character.isWhitespace(source.charAt(end))) {
      end++;
    }
    boolean beforeParagraph =
        tag.region(end, source.length()).lookingAt()
            && ("p".equalsIgnoreCase(tag.group(1)) || "/p".equalsIgnoreCase(tag.group(1)));
    if (!paragraphDue && !beforeParagraph) {
      text.append(source, start, end);
    }
    return end;
  }

  private void beginText() {
    if (paragraphDue && !text.isEmpty()) {
      text.append(Typesetter.PARAGRAPH_SEPARATOR);
    }
    paragraphDue = false;
  }

  private void endLink() {
    if (target != null && text.length() > linkStart) {
      links.add(new Link(target, linkStart, text.length(), List.of()));
    }
    target = null;
  }

  private void addSpan() {
    int span = spans.add();
    spans.setInteger(span, LayoutData.SPAN_START, text.length());
    spans.setInteger(span, LayoutData.SPAN_COLOR, colors.isEmpty() ? 0 : colors.element());
    spans.setInteger(span, LayoutData.SPAN_COLORED, colors.isEmpty() ? 0 : 1);
  }

  private void report(int at) {
    if (problem == null) {
      String rest = source.subSequence(at, Math.min(source.length(), at + 60)).toString();
      String found = rest.indexOf('>') < 0 ? rest : rest.substring(0, rest.indexOf('>') + 1);
      problem =
          (PlainText.quote(found) + " at index " + at + " is no tag, or closes none, ")
              + "and shows as text; the tags are <p>, <br>, <color=#rrggbb> and <a href=\"...\">";
    }
  }

  private static int color(String hex) {
    String wide = hex.length() > 4 ? hex : hex.replaceAll("\\w", "$0$0");
    return Integer.parseUnsignedInt(wide.length() == 6 ? wide + "ff" : wide, 16);
  }

  private static @Nullable String decode(Matcher entity) {
    if (entity.group(1) != null) {
      return NAMED.get(entity.group(1));
    }
    int codePoint =
        entity.group(2) != null
            ? Integer.parseInt(entity.group(2))
            : Integer.parseInt(entity.group(3), 16);
    return Character.toString(Character.isValidCodePoint(codePoint) ? codePoint : 0xfffd);
  }
}
