package dev.keel.files;

import com.typesafe.config.Config;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.Step;
import dev.keel.api.console.Command;
import dev.keel.api.files.OpenFile;
import dev.keel.api.files.VirtualFiles;
import dev.keel.api.host.Engine;
import dev.keel.api.host.InstalledJar;
import dev.keel.files.watch.Watcher;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Wires the file system together. Jars and packs are read later, on the watcher's thread or at
 * first use.
 */
public final class FilesPlugin implements Plugin {
  private @Nullable Watcher watcher;
  private String watchMode = "off";

  @Override
  public void start(PluginContext context) {
    Engine engine = context.require(Engine.class);
    Lasting lasting = Lasting.of(context);
    PackShelf shelf =
        new PackShelf(engine.temporaryFolder(), PackShelf.LARGEST_COPY, lasting.copies());
    Mounts mounts = new Mounts(engine::jars, lasting, shelf, context::notice);
    context.onLeave(
        () -> {
          mounts.close();
          watch("off", mounts);
        });
    context.onSettings(
        settings -> {
          Config files = settings.getConfig("files");
          mounts.configure(MountSettings.of(files, engine.dataFolder(), engine.pluginFolders()));
          watch(files.getString("watch"), mounts);
        });
    context.on(Phase.FRAME_END, 0, new Reaper(engine, lasting.streams()));

    OwnedFiles files = new OwnedFiles(context.owner(), mounts, lasting.streams());
    context.publish(VirtualFiles.class, files);
    new FileCommands(mounts).all().forEach(command -> context.publish(Command.class, command));
  }

  private void watch(String mode, Mounts mounts) {
    if (mode.equals(watchMode)) {
      return;
    }
    watchMode = mode;
    if (watcher != null) {
      watcher.close();
    }
    int watches = mode.equals("poll") ? 0 : Watcher.MOST_WATCHES;
    watcher = mode.equals("off") ? null : new Watcher(mounts, watches);
  }

  /** Closes a removed bundle's streams in the frame of its removal. */
  private static final class Reaper implements Step {
    private final Engine engine;
    private final Set<OpenFile> streams;
    private List<InstalledJar> jars = List.of();

    Reaper(Engine engine, Set<OpenFile> streams) {
      this.engine = engine;
      this.streams = streams;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The list is the same object until it changes.
    public void run(float delta) {
      if (engine.jars() != jars) {
        jars = engine.jars();
        OpenFiles.reap(streams);
      }
    }
  }
}
