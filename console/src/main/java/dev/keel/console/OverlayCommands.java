package dev.keel.console;

import dev.keel.api.console.Command;
import dev.keel.api.console.Parameter;
import dev.keel.console.overlay.Overlay;
import dev.keel.console.overlay.Part;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code c.show} and {@code c.hide}, which do from a script what the keys do. */
final class OverlayCommands {
  private static final List<String> NAMES =
      Stream.of(Part.values()).map(part -> part.name().toLowerCase(Locale.ROOT)).toList();
  private static final Parameter<String> SHOWN =
      Parameter.choice("PART", NAMES, "What to open.").orElse("console");
  private static final Parameter<Optional<String>> HIDDEN =
      Parameter.choice("PART", NAMES, "What to close. Leave it out for all.").optional();

  private OverlayCommands() {}

  static List<Command> of(Overlay overlay) {
    return List.of(
        Command.named("c.show")
            .help("Opens the console overlay, the journal window or the toolbar.")
            .takes(SHOWN)
            .runs(call -> overlay.show(named(call.get(SHOWN)))),
        Command.named("c.hide")
            .help("Closes the console overlay, the journal window or the toolbar.")
            .takes(HIDDEN)
            .runs(
                call ->
                    call.get(HIDDEN)
                        .map(List::of)
                        .orElse(NAMES)
                        .forEach(name -> overlay.hide(named(name)))));
  }

  private static Part named(String name) {
    return Part.valueOf(name.toUpperCase(Locale.ROOT));
  }
}
