package dev.keel.tools.ship;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The installation's {@code THIRD-PARTY.md}: tables of library, jars, copyright and licence, and a
 * section with the text of each licence.
 */
final class ThirdParty {
  private static final Pattern JAR = Pattern.compile("`([^`]+)`");
  private static final Pattern TEXT = Pattern.compile("(?ms)^## ([^\n]+)\n+```\n(.*?)^```");

  /** Keel's own licence, whose text is in {@code LICENSE}. */
  private static final String APACHE = "Apache-2.0";

  private record Row(String library, List<String> jars, String copyright, String licence) {}

  private final List<Row> rows = new ArrayList<>();
  private final Map<String, String> texts = new LinkedHashMap<>();

  ThirdParty(String markdown) {
    for (String line : markdown.lines().filter(row -> row.startsWith("|")).toList()) {
      String[] cells = line.split("\\s*\\|\\s*", -1);
      if (cells.length == 6) {
        List<String> jars = JAR.matcher(cells[2]).results().map(jar -> jar.group(1)).toList();
        rows.add(new Row(cells[1].replace("`", ""), jars, cells[3], cells[4]));
      }
    }
    for (MatchResult section : TEXT.matcher(markdown.replace("\r\n", "\n")).results().toList()) {
      texts.put(section.group(1), section.group(2));
    }
  }

  /** The notices and the full texts for these jars, named without their versions. */
  String about(List<String> jars) {
    StringBuilder text = new StringBuilder("The engine includes these libraries.\n");
    Set<String> licences = new TreeSet<>();
    for (Row row : rows) {
      if (!Collections.disjoint(row.jars(), jars)) {
        text.append("\n" + row.library() + "\n  Copyright " + row.copyright());
        text.append("\n  Licence: " + row.licence() + "\n");
        licences.add(row.licence());
      }
    }
    for (String licence : licences) {
      text.append("\n======== " + licence + " ========\n\n");
      text.append(
          licence.equals(APACHE)
              ? "The text is in the file LICENSE, beside this one.\n"
              : texts.getOrDefault(licence, ""));
    }
    return text.toString();
  }
}
