package dev.keel.tools.project;

import dev.keel.api.support.TextFiles;
import dev.keel.tools.ToolException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a {@code bnd.bnd} file asks for. A project that has one is built as an OSGi bundle.
 *
 * @param headers for the manifest, as they are written, with name and version filled in
 * @param conditionalPackages patterns for the packages of libraries that are copied into the bundle
 *     if it uses them
 */
public record Bnd(Map<String, String> headers, List<String> conditionalPackages) {
  static Bnd read(Path file, String name, String version, Map<String, String> properties)
      throws ToolException {
    Properties entries = new Properties();
    try {
      entries.load(new StringReader(TextFiles.read(file)));
    } catch (IOException e) {
      throw new ToolException(String.valueOf(e.getMessage()), e);
    } catch (IllegalArgumentException e) {
      throw new ToolException(file + ": " + e.getMessage(), e);
    }
    Map<String, String> headers = new TreeMap<>();
    headers.put("Bundle-SymbolicName", name);
    headers.put("Bundle-Version", version);
    for (String key : entries.stringPropertyNames()) {
      if (key.matches("[A-Z][\\w-]{0,69}")) {
        headers.put(key, Project.fill(entries.getProperty(key).strip(), properties));
      }
    }
    return new Bnd(headers, clauses(entries.getProperty("-conditionalpackage", "")));
  }

  /** The parts of a header between its commas, other than those in quotes. */
  public static List<String> clauses(String header) {
    return Stream.of(header.split(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1))
        .map(String::strip)
        .filter(clause -> !clause.isEmpty())
        .toList();
  }

  /**
   * The first clause whose pattern matches a package, or empty if there is none or it starts with
   * {@code !}. The pattern {@code a.b.*} matches {@code a.b} and all below it.
   */
  public static String match(List<String> clauses, String packageName) {
    for (String clause : clauses) {
      String pattern = clause.split(";", -1)[0].replace("!", "").strip();
      if (pattern.endsWith("*")
          ? (packageName + ".").startsWith(pattern.substring(0, pattern.length() - 1))
          : packageName.equals(pattern)) {
        return clause.startsWith("!") ? "" : clause;
      }
    }
    return "";
  }

  /** Whether a package is copied into the bundle if the bundle uses it. */
  public boolean embeds(String packageName) {
    return !match(conditionalPackages, packageName).isEmpty();
  }
}
