package dev.keel.console;

import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.console.Parameter;
import dev.keel.api.console.Table;
import dev.keel.api.host.FrameTimes;
import dev.keel.api.host.Scratch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The {@code e.} commands that show where memory and time go. */
final class UsageCommands {
  private static final Parameter<String> TEXT =
      Parameter.text("TEXT", "Count any class with this in its name, the game's too.").orElse("");

  private record Share(String bundle, double mean, double worst) {}

  private final Scratch scratch;
  private final FrameTimes times;

  UsageCommands(Scratch scratch, FrameTimes times) {
    this.scratch = scratch;
    this.times = times;
  }

  List<Command> commands() {
    return List.of(
        Command.named("e.objects")
            .help(
                "Counts the live engine objects by type.\n"
                    + "It collects garbage first, which pauses the game for a moment.")
            .takes(TEXT)
            .runs(UsageCommands::objects),
        Command.named("e.scratch")
            .help("Shows the use and the peak of the per-frame scratch arena.")
            .runs(this::scratch),
        Command.named("e.frameTimes")
            .help("Shows each bundle's time in the latest frames.")
            .runs(this::frameTimes));
  }

  private static void objects(Invocation call) {
    List<ObjectCensus.Count> counts = ObjectCensus.take(call.get(TEXT));
    Table table = new Table();
    table.row("TYPE", "LIVE", "BYTES");
    counts.forEach(c -> table.row(c.type(), Long.toString(c.objects()), Long.toString(c.bytes())));
    if (!counts.isEmpty()) {
      table.lines().forEach(call::print);
    }
    long objects = counts.stream().mapToLong(ObjectCensus.Count::objects).sum();
    call.print(counted(objects, "live object") + " of " + counted(counts.size(), "type") + ".");
  }

  private void scratch(Invocation call) {
    Scratch.Usage usage = scratch.usage();
    call.print(
        ("Scratch arena: " + size(usage.lastFrame()) + " used in the last frame")
            + (" (" + counted(usage.loans(), "loan") + "), peak " + size(usage.peak()))
            + (", " + size(usage.reserved()) + " reserved, limit " + size(usage.limit())));
  }

  private void frameTimes(Invocation call) {
    if (times.count() == 0) {
      call.print("No frame has ended yet.");
      return;
    }
    List<Share> shares = new ArrayList<>();
    for (int bundle = 0; bundle < times.bundles().size(); bundle++) {
      double sum = 0;
      double worst = 0;
      for (int age = 0; age < times.count(); age++) {
        sum += times.millis(bundle, age);
        worst = Math.max(worst, times.millis(bundle, age));
      }
      shares.add(new Share(times.bundles().get(bundle), sum / times.count(), worst));
    }
    Table table = new Table();
    table.row("BUNDLE", "MEAN MS", "WORST MS");
    shares.stream()
        .filter(share -> share.worst() > 0)
        .sorted(Comparator.comparingDouble(Share::mean).reversed())
        .forEach(share -> table.row(share.bundle(), millis(share.mean()), millis(share.worst())));
    table.lines().forEach(call::print);
    call.print("Over the last " + counted(times.count(), "frame") + ".");
  }

  private static String millis(double value) {
    return String.format(Locale.ROOT, "%7.3f", value);
  }

  private static String counted(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String size(long bytes) {
    if (bytes < 10_000) {
      return counted(bytes, "byte");
    }
    return bytes < 1 << 20
        ? String.format(Locale.ROOT, "%.1f KiB", bytes / 1024.0)
        : String.format(Locale.ROOT, "%.1f MiB", bytes / (1024.0 * 1024));
  }
}
