package dev.keel.kernel.settings;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A setting as its owner declares it: the default gives its type, the comment above gives its help,
 * and a comment line such as {@code @values auto | 1..1000} gives the values that it takes.
 *
 * @param choices the alternatives after {@code @values}; empty if there is no such line
 */
record Declaration(String owner, ConfigValueType type, List<String> choices, String help) {
  private static final String VALUES = "@values";
  private static final Pattern RANGE =
      Pattern.compile("(-?\\d+(?:\\.\\d+)?)\\.\\.(-?\\d+(?:\\.\\d+)?)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  static Declaration of(String owner, ConfigValue byDefault) {
    List<String> choices = List.of();
    StringJoiner help = new StringJoiner(" ");
    for (String comment : byDefault.origin().comments()) {
      String line = comment.strip();
      if (line.startsWith(VALUES)) {
        choices = List.of(line.substring(VALUES.length()).strip().split("\\s*\\|\\s*", -1));
      } else if (!line.isEmpty()) {
        help.add(line);
      }
    }
    return new Declaration(owner, byDefault.valueType(), choices, help.toString());
  }

  /** Whether text after {@code -D key=} is meant as it stands, whatever it looks like. */
  boolean takesText() {
    return type == ConfigValueType.STRING && !takesAnything();
  }

  /** The value in its declared type and spelling, or null if it is wrong. */
  @Nullable ConfigValue accept(ConfigValue value) {
    if (takesAnything()) {
      return value;
    }
    if (type == ConfigValueType.LIST || type == ConfigValueType.OBJECT) {
      return value.valueType() == type ? value : null;
    }
    if (value instanceof ConfigList
        || value instanceof ConfigObject
        || value.valueType() == ConfigValueType.NULL) {
      return null;
    }
    String text = value.atKey("value").getString("value");
    Object plain = choices.isEmpty() ? convert(text) : choose(text.strip());
    if (plain == null) {
      return null;
    }
    return plain.equals(value.unwrapped())
        ? value
        : ConfigValueFactory.fromAnyRef(plain).withOrigin(value.origin());
  }

  /** The values that can be offered for completion. */
  List<String> words() {
    if (choices.isEmpty() || takesAnything()) {
      return type == ConfigValueType.BOOLEAN ? List.of("true", "false") : List.of();
    }
    return choices.stream().filter(choice -> !RANGE.matcher(choice).matches()).toList();
  }

  /** Completes "must be ...". */
  String expectation() {
    if (!choices.isEmpty()) {
      return choices.stream().map(Declaration::describe).collect(Collectors.joining(" or "));
    }
    return switch (type) {
      case BOOLEAN -> "true or false";
      case NUMBER -> "a number";
      case LIST -> "a list in [ ]";
      case OBJECT -> "a section in { }";
      case STRING, NULL -> "text";
    };
  }

  private boolean takesAnything() {
    return type == ConfigValueType.NULL || choices.contains("any");
  }

  private @Nullable Object convert(String text) {
    if (type == ConfigValueType.NUMBER) {
      return number(text.strip());
    } else if (type != ConfigValueType.BOOLEAN) {
      return text;
    }
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> null;
    };
  }

  private @Nullable Object choose(String text) {
    Number number = number(text);
    for (String choice : choices) {
      Matcher range = RANGE.matcher(choice);
      if (!range.matches()) {
        if (choice.equalsIgnoreCase(text)) {
          Object typed = convert(choice);
          return typed == null ? choice : typed;
        }
      } else if (number != null
          && number.doubleValue() >= Double.parseDouble(range.group(1))
          && number.doubleValue() <= Double.parseDouble(range.group(2))
          && !(isWhole(range) && number instanceof Double)) {
        return number;
      }
    }
    return null;
  }

  private static @Nullable Number number(String text) {
    if (text.length() > 400 || !NUMBER.matcher(text).matches()) {
      return null;
    }
    double value = Double.parseDouble(text);
    if (!Double.isFinite(value)) {
      return null;
    } else if (value == (int) value) {
      return Integer.valueOf((int) value);
    } else if (value == Math.rint(value)) {
      BigInteger whole = new BigDecimal(text).toBigInteger();
      if (whole.bitLength() < Long.SIZE) {
        return Long.valueOf(whole.longValue());
      }
    }
    return Double.valueOf(value);
  }

  private static boolean isWhole(Matcher range) {
    return !range.group(1).contains(".") && !range.group(2).contains(".");
  }

  private static String describe(String choice) {
    Matcher range = RANGE.matcher(choice);
    if (!range.matches()) {
      return choice;
    }
    String kind = isWhole(range) ? "a whole number" : "a number";
    return kind + " from " + range.group(1) + " to " + range.group(2);
  }
}
