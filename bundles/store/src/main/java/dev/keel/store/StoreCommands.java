package dev.keel.store;

import dev.keel.api.Owner;
import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.console.Parameter;
import dev.keel.api.console.Table;
import dev.keel.api.host.CommandQueue;
import dev.keel.api.host.Engine;
import dev.keel.api.host.InstalledJar;
import dev.keel.api.host.SettingInfo;
import dev.keel.api.store.SlotInfo;
import dev.keel.api.store.Store;
import dev.keel.api.store.StoreJob;
import dev.keel.api.support.PlainText;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The {@code s.} commands. Those that follow one wait until its job has ended. */
final class StoreCommands {
  private static final Parameter<String> DESCRIPTION =
      Parameter.text("--description", "Text to list with the slot.").orElse("");

  private final Stores stores;
  private final Owner self;
  private final Engine engine;
  private final CommandQueue queue;
  private final Parameter<Optional<String>> bundle;
  private final Parameter<String> slot;
  private final Parameter<String> key;
  private final Parameter<String> value;

  StoreCommands(Stores stores, Owner self, Engine engine, CommandQueue queue) {
    this.stores = stores;
    this.self = self;
    this.engine = engine;
    this.queue = queue;
    bundle =
        Parameter.text("--bundle", "Whose slots, if there is more than one game or mod.")
            .completes(() -> games().stream().map(Owner::name).toList())
            .optional();
    slot = Parameter.text("SLOT", "The slot's name.").completes(this::slots);
    key = Parameter.text("KEY", "The setting.").completes(this::keys);
    value =
        Parameter.rest("VALUE", "Plain text, or a number, list or object as in a settings file.")
            .completesAfter(earlier -> choices(earlier.get(0)));
  }

  List<Command> commands() {
    return List.of(
        Command.named("s.list")
            .help("Lists the game's save slots.")
            .takes(bundle)
            .runs(call -> await(gameOf(call).list())),
        Command.named("s.save")
            .help("Saves the game's kept state.")
            .takes(slot, DESCRIPTION, bundle)
            .runs(call -> await(gameOf(call).save(call.get(slot), call.get(DESCRIPTION)))),
        Command.named("s.load")
            .help("Resumes the game from a save.")
            .takes(slot, bundle)
            .runs(call -> await(gameOf(call).load(call.get(slot)))),
        Command.named("s.delete")
            .help("Deletes a slot and its previous save.")
            .takes(slot, bundle)
            .runs(call -> await(gameOf(call).delete(call.get(slot)))),
        Command.named("s.set")
            .help("Changes a setting for good, in the user's settings file.")
            .takes(key, value)
            .runs(call -> await(stores.of(self).setSetting(keyOf(call), call.get(value)))),
        Command.named("s.reset")
            .help("Takes a setting out of the user's settings file.")
            .takes(key)
            .runs(call -> await(stores.of(self).resetSetting(keyOf(call)))));
  }

  /** What to say of a commanded job that has ended. A failure has been told already. */
  static List<String> outcomeOf(StoreJob job) {
    if (job.status() != StoreJob.Status.DONE) {
      return job.problem() != null
          ? List.of()
          : List.of(job.owner().name() + " has no slot " + PlainText.quote(job.name()));
    }
    String subject = Results.subjectOf(job);
    return switch (job.kind()) {
      case SAVE, WRITE ->
          List.of("Saved " + subject + " (" + job.slots().get(0).size() + " bytes)");
      case LOAD, READ -> List.of("Loaded " + subject);
      case DELETE -> List.of("Deleted " + subject);
      case SET_SETTING -> List.of("Stored " + subject);
      case RESET_SETTING -> List.of("Reset " + subject);
      case LIST ->
          job.slots().isEmpty()
              ? List.of(job.owner().name() + " has no slots")
              : tableOf(job.slots());
    };
  }

  private static List<String> tableOf(List<SlotInfo> slots) {
    Table table = new Table();
    table.row("SLOT", "SAVED", "BYTES", "DESCRIPTION");
    for (SlotInfo slot : slots) {
      table.row(
          slot.name(),
          slot.time().truncatedTo(ChronoUnit.SECONDS).toString(),
          Long.toString(slot.size()),
          Objects.requireNonNullElse(slot.problem(), slot.description()));
    }
    return table.lines();
  }

  private void await(StoreJob job) {
    queue.holdUntil(stores.jobs().announce(job));
  }

  /** As in {@code e.set}, a key may be typed in any letter case. */
  private String keyOf(Invocation call) {
    String typed = call.get(key);
    List<String> keys = keys();
    return keys.contains(typed)
        ? typed
        : keys.stream().filter(typed::equalsIgnoreCase).findFirst().orElse(typed);
  }

  /** Those of all games and mods, as {@code --bundle} may be yet to come. */
  private List<String> slots() {
    return games().stream().flatMap(game -> stores.of(game).slotNames().stream()).toList();
  }

  private List<String> keys() {
    return stores.settings().list().stream().map(SettingInfo::key).toList();
  }

  private List<String> choices(String typed) {
    return stores.settings().list().stream()
        .filter(setting -> setting.key().equalsIgnoreCase(typed))
        .flatMap(setting -> setting.choices().stream())
        .toList();
  }

  private List<Owner> games() {
    return engine.jars().stream().filter(jar -> !jar.engine()).map(InstalledJar::owner).toList();
  }

  private Store gameOf(Invocation call) {
    Optional<String> wanted = call.get(bundle);
    List<Owner> games = games();
    List<Owner> found =
        games.stream()
            .filter(game -> wanted.map(name -> isCalled(game, name)).orElse(true))
            .toList();
    if (found.size() == 1) {
      return stores.of(found.get(0));
    }
    List<String> names = games.stream().map(Owner::name).toList();
    throw new UsageException(
        names.isEmpty()
            ? "there is no game"
            : "say whose slots with --bundle, one of " + String.join(", ", names));
  }

  /** As in the {@code k.} commands, {@code counter} will do for {@code demo.Counter}. */
  private static boolean isCalled(Owner game, String typed) {
    String name = game.name();
    return typed.equalsIgnoreCase(name)
        || typed.equalsIgnoreCase(name.substring(name.lastIndexOf('.') + 1));
  }
}
