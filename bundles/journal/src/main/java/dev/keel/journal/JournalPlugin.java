package dev.keel.journal;

import com.typesafe.config.Config;
import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.console.Command;
import dev.keel.api.host.Engine;
import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogSink;
import dev.keel.api.journal.Journal;
import dev.keel.api.support.PlainText;
import java.io.Closeable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Wires the journal together. The ring, the run's name and its marker are retained rather than
 * kept, because other threads go on logging after a swap has captured the kept fields.
 */
public final class JournalPlugin implements Plugin {
  @Keep private Set<String> shownNotices = new HashSet<>();

  @Override
  public void start(PluginContext context) {
    Engine engine = context.require(Engine.class);
    JournalFolder folder = new JournalFolder(engine.dataFolder().resolve("journal"));
    Run run = folder.run(context.retain("run", String.class, Run::newName, name -> {}));
    Ring ring = new Ring(retainEntries(context));
    Consumer<String> tellOnce = message -> tellOnce(context, message);

    AtomicBoolean firstVersion = new AtomicBoolean();
    retainMarker(context, run, firstVersion);
    LogFiles files = new LogFiles(run, tellOnce);
    context.onLeave(files::close);

    CrashReports reports = new CrashReports(heading(engine, context.settings()), tellOnce);
    Recorder recorder = new Recorder(run, ring, files, reports);
    context.onSettings(
        settings -> {
          Config journal = settings.getConfig("journal");
          ring.resize(journal.getInt("ring"));
          files.limit(journal.getInt("fileKiB") * 1024L, journal.getInt("files"));
          recorder.setLevels(Levels.of(journal, tellOnce));
        });

    files.begin();
    if (firstVersion.get()) {
      folder.tidy(run, context.settings().getInt("journal.runs"), reports::reportUncleanExit);
    }

    context.publish(LogSink.class, recorder);
    context.publish(Journal.class, recorder);
    JournalCommands.of(recorder).forEach(command -> context.publish(Command.class, command));
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // Every version retains entries under this name.
  private static Deque<LogEntry> retainEntries(PluginContext context) {
    return context.retain("ring", Deque.class, ArrayDeque::new, Deque::clear);
  }

  private static void retainMarker(PluginContext context, Run run, AtomicBoolean created) {
    context.retain(
        "marker",
        Closeable.class,
        () -> {
          created.set(true);
          return RunMarker.place(run);
        },
        lock -> RunMarker.remove(run, lock));
  }

  private void tellOnce(PluginContext context, String message) {
    boolean isNew;
    synchronized (this) {
      isNew = shownNotices.add(message);
    }
    if (isNew) {
      context.notice(PlainText.line(message));
    }
  }

  private static String heading(Engine engine, Config settings) {
    return String.format(
        Locale.ROOT,
        "%s (Keel %s, Java %s from %s, %s %s %s)",
        settings.getString("game.name"),
        engine.version(),
        Runtime.version(),
        System.getProperty("java.vendor"),
        System.getProperty("os.name"),
        System.getProperty("os.version"),
        System.getProperty("os.arch"));
  }
}
