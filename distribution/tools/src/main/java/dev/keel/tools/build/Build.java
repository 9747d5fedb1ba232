package dev.keel.tools.build;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;

/**
 * What a build gave. Nobody may change its arrays.
 *
 * @param problems none if it succeeded
 * @param entries of the jar, by name; none if it failed
 * @param compiled the source files that this build had to compile
 */
public record Build(
    List<Problem> problems, SortedMap<String, byte[]> entries, List<Path> compiled) {

  public boolean succeeded() {
    return problems.isEmpty();
  }
}
