package dev.keel.tools.build;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A source file that has been compiled. */
final class Unit {
  final Source source;
  final Vocabulary vocabulary;

  /** Its class files, by internal name. */
  final Map<String, byte[]> classes;

  private @Nullable List<ClassApi> apis;

  Unit(Source source, Vocabulary vocabulary, Map<String, byte[]> classes) {
    this.source = source;
    this.vocabulary = vocabulary;
    this.classes = classes;
  }

  /** Read on demand, since the first build has no use for them. */
  List<ClassApi> apis() {
    if (apis == null) {
      apis = classes.values().stream().map(ClassApi::new).toList();
    }
    return apis;
  }
}
