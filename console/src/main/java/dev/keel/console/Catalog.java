package dev.keel.console;

import dev.keel.api.Contribution;
import dev.keel.api.Published;
import dev.keel.api.console.Command;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.Suggestions;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds published commands by name. Of several with one name the first in rank has it, and each can
 * be reached as {@code bundle:name}. No command is held from one call to the next.
 */
final class Catalog {
  private final Published<Command> published;
  private final Set<String> explainedClashes;

  Catalog(Published<Command> published, Set<String> explainedClashes) {
    this.published = published;
    this.explainedClashes = explainedClashes;
  }

  /** Every command, by name, and by rank within a name. */
  List<Contribution<Command>> all() {
    return published.all().stream()
        .sorted(Comparator.comparing(entry -> entry.value().name(), String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** The commands that answer to a name, the one that runs first. */
  List<Contribution<Command>> matching(String name) {
    return published.all().stream().filter(entry -> answersTo(entry, name)).toList();
  }

  /** The shortest name that reaches this command. */
  String nameOf(Contribution<Command> entry) {
    String name = entry.value().name();
    return matching(name).get(0).equals(entry) ? name : fullName(entry);
  }

  /** Says which of several commands a name runs, the first time that this choice is made. */
  Optional<String> explainClash(String name) {
    List<Contribution<Command>> rivals = matching(name);
    if (rivals.size() < 2) {
      return Optional.empty();
    }
    String note =
        "Several bundles publish "
            + rivals.get(0).value().name()
            + ": it runs "
            + fullName(rivals.get(0))
            + ", not "
            + String.join(" or ", rivals.stream().skip(1).map(Catalog::fullName).toList())
            + ".";
    return explainedClashes.add(note) ? Optional.of(note) : Optional.empty();
  }

  /** The message for a name that no command has. */
  String unknown(String name) {
    List<String> names =
        all().stream()
            .map(entry -> name.contains(":") ? fullName(entry) : entry.value().name())
            .distinct()
            .toList();
    List<String> withPrefix =
        names.stream()
            .filter(known -> known.substring(known.indexOf('.') + 1).equalsIgnoreCase(name))
            .toList();
    String hint =
        withPrefix.isEmpty()
            ? Suggestions.didYouMean(name, names)
            : "; did you mean " + String.join(" or ", withPrefix) + "?";
    return "Unknown command "
        + PlainText.quote(name)
        + (hint.isEmpty() ? "; e.help lists the commands." : hint);
  }

  /** As in the {@code k.} commands, {@code counter} will do for {@code demo.Counter}. */
  private static boolean answersTo(Contribution<Command> entry, String name) {
    String full = fullName(entry);
    return Stream.of(entry.value().name(), full, full.substring(entry.owner().lastIndexOf('.') + 1))
        .anyMatch(name::equalsIgnoreCase);
  }

  static String fullName(Contribution<Command> entry) {
    return entry.owner() + ":" + entry.value().name();
  }
}
