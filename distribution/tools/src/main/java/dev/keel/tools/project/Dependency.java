package dev.keel.tools.project;

import dev.keel.tools.ToolException;
import java.util.List;

/** A {@code dependency} or {@code parent} element, and the pom whose properties apply to it. */
record Dependency(Pom pom, Xml element) {
  String group() {
    return get("groupId");
  }

  String artifact() {
    return get("artifactId");
  }

  String type() {
    return get("type").isEmpty() ? "jar" : get("type");
  }

  String classifier() {
    return type().equals("test-jar") ? "tests" : get("classifier");
  }

  /** Equal for two versions of one library. */
  String key() {
    return String.join(":", group(), artifact(), type(), classifier());
  }

  /** As {@code group:artifact}, where either may be {@code *}. */
  List<String> exclusions() {
    return element.all("exclusions/exclusion").stream()
        .map(each -> pom.expand(each.text("groupId") + ":" + each.text("artifactId")))
        .toList();
  }

  boolean isAmong(List<String> exclusions) {
    return List.of(toString(), group() + ":*", "*:" + artifact(), "*:*").stream()
        .anyMatch(exclusions::contains);
  }

  String version() throws ToolException {
    return pom.value(element, "version");
  }

  /** The text of a child element, or empty. */
  String get(String name) {
    return pom.expand(element.text(name));
  }

  @Override
  public String toString() {
    return group() + ":" + artifact();
  }
}
