package dev.keel.console;

import dev.keel.api.Clock;
import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.console.Parameter;
import dev.keel.api.host.SettingInfo;
import dev.keel.api.host.Settings;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.Suggestions;
import java.util.List;
import java.util.Optional;

/** The {@code e.} commands that show and override settings. */
final class SettingCommands {
  private static final String TIME_SCALE = "loop.timeScale";

  private static final Parameter<Boolean> VERBOSE =
      Parameter.flag("--verbose", "Show what each means and where its value comes from.");
  private static final Parameter<Optional<String>> SCALE =
      Parameter.text("SCALE", "1 is normal speed and 0 pauses.").optional();

  private final Settings settings;
  private final Clock clock;
  private final List<Command> commands;
  private long changedInFrame = -1;

  SettingCommands(Settings settings, Clock clock) {
    this.settings = settings;
    this.clock = clock;
    Parameter<String> prefix =
        Parameter.text("KEY", "A setting, or a group such as window. Leave it out for all.")
            .completes(this::keys)
            .orElse("");
    Parameter<String> key = Parameter.text("KEY", "The setting.").completes(this::keys);
    Parameter<String> value =
        Parameter.rest("VALUE", "Plain text, or a number, list or object as in a settings file.")
            .completesAfter(earlier -> choices(earlier.get(0)));
    this.commands =
        List.of(
            Command.named("e.get")
                .help("Shows settings.")
                .takes(prefix, VERBOSE)
                .runs(call -> get(call, call.get(prefix))),
            Command.named("e.set")
                .help("Overrides a setting for this run.")
                .takes(key, value)
                .runs(call -> set(call, call.get(key), call.get(value))),
            Command.named("e.timeScale")
                .help("Shows or sets the speed of game time.")
                .takes(SCALE)
                .runs(this::timeScale));
  }

  List<Command> commands() {
    return commands;
  }

  /**
   * Plugins learn of a change between frames, so other commands wait for that. These do not, and a
   * run of changes, such as a width and a height, arrives as one.
   */
  boolean mustWait(Command next) {
    return changedInFrame == clock.frame() && !commands.contains(next);
  }

  private void get(Invocation call, String key) {
    List<SettingInfo> found = under(key);
    if (found.isEmpty()) {
      throw new UsageException(
          "no setting is called " + PlainText.quote(key) + Suggestions.didYouMean(key, keys()));
    }
    for (SettingInfo setting : found) {
      call.print(assignment(setting));
      if (call.get(VERBOSE)) {
        setting.help().lines().forEach(line -> call.print("  " + line));
        call.print("  From " + setting.origin());
      }
    }
  }

  private void set(Invocation call, String typed, String value) {
    List<String> keys = keys();
    String key =
        keys.contains(typed)
            ? typed
            : keys.stream().filter(typed::equalsIgnoreCase).findFirst().orElse(typed);
    settings.set(key, value);
    changedInFrame = clock.frame();
    show(call, key);
  }

  private void timeScale(Invocation call) {
    call.get(SCALE)
        .ifPresentOrElse(scale -> set(call, TIME_SCALE, scale), () -> show(call, TIME_SCALE));
  }

  private void show(Invocation call, String key) {
    under(key).forEach(setting -> call.print(assignment(setting)));
  }

  /** The setting with this key, or all in the group with this name, in any letter case. */
  private List<SettingInfo> under(String key) {
    String group = key.isEmpty() || key.endsWith(".") ? key : key + ".";
    return settings.list().stream()
        .filter(setting -> (setting.key() + ".").regionMatches(true, 0, group, 0, group.length()))
        .toList();
  }

  private List<String> choices(String key) {
    return settings.list().stream()
        .filter(setting -> setting.key().equalsIgnoreCase(key))
        .flatMap(setting -> setting.choices().stream())
        .toList();
  }

  private List<String> keys() {
    return settings.list().stream().map(SettingInfo::key).toList();
  }

  private static String assignment(SettingInfo setting) {
    return setting.key() + " = " + setting.value();
  }
}
