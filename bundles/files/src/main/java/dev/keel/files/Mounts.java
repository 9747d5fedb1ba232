package dev.keel.files;

import dev.keel.api.files.Mount;
import dev.keel.api.host.InstalledJar;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.TextFiles;
import dev.keel.files.layer.Disk;
import dev.keel.files.layer.FolderWriter;
import dev.keel.files.layer.Pack;
import dev.keel.files.watch.Targets;
import dev.keel.files.watch.Watcher;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the table up to date with the jars, the settings, the bundles' requests and the disk.
 * Readers take no lock: a table is immutable, and is built anew by whoever first finds it stale.
 */
@SuppressWarnings("ReferenceEquality") // The list of jars is the same object until it changes.
final class Mounts implements Watcher.Listener {
  private static final Logger LOG = LoggerFactory.getLogger(Mounts.class);

  private record Built(
      MountTable table, Targets targets, List<InstalledJar> jars, MountSettings settings) {}

  private final Supplier<List<InstalledJar>> jars;
  private final Lasting lasting;
  private final PackShelf shelf;
  private final Consumer<String> notices;
  private final Map<Path, FolderWriter> writers = new ConcurrentHashMap<>();
  private Map<Path, Pack> jarIndexes = Map.of();
  private Map<Path, PackShelf.State> packs = Map.of();
  private volatile MountSettings settings = new MountSettings(List.of(), List.of());
  private volatile @Nullable Built built;
  private volatile List<InstalledJar> countedJars = List.of();
  private volatile boolean closed;

  Mounts(
      Supplier<List<InstalledJar>> jars,
      Lasting lasting,
      PackShelf shelf,
      Consumer<String> notices) {
    this.jars = jars;
    this.lasting = lasting;
    this.shelf = shelf;
    this.notices = notices;
  }

  MountTable table() {
    return current().table();
  }

  /** A table that is right about the disk, without waiting for the watcher. */
  MountTable freshTable() {
    return rebuild(true).table();
  }

  /** While it is held, no other thread of any version builds a table or deletes a pack's copy. */
  Object lock() {
    return lasting.mounts();
  }

  FolderWriter writerFor(Path folder) {
    return writers.computeIfAbsent(folder, FolderWriter::new);
  }

  long changes() {
    List<InstalledJar> now = jars.get();
    if (now != countedJars) {
      countedJars = now;
      countChange();
    }
    return lasting.changes().get();
  }

  void countChange() {
    lasting.changes().incrementAndGet();
  }

  void configure(MountSettings wanted) {
    if (!wanted.equals(settings)) {
      settings = wanted;
      countChange();
    }
  }

  Mount mount(Mount wanted, int priority) throws IOException {
    synchronized (lock()) {
      Mount known =
          lasting.mounts().keySet().stream().filter(wanted::equals).findAny().orElse(null);
      if (known == null) {
        check(wanted);
      }
      if (!Objects.equals(lasting.mounts().put(wanted, priority), priority)) {
        rebuild(false);
      }
      return known == null ? wanted : known;
    }
  }

  boolean unmount(Mount mount) {
    synchronized (lock()) {
      boolean was = lasting.mounts().remove(mount) != null;
      if (was) {
        rebuild(false);
      }
      return was;
    }
  }

  /**
   * A call that is still under way may build a table yet, but must not disturb the next version.
   */
  void close() {
    closed = true;
  }

  @Override
  public Targets targets() {
    OpenFiles.reap(lasting.streams());
    return current().targets();
  }

  @Override
  public void changed(boolean sources) {
    if (sources) {
      rebuild(true);
    }
    countChange();
  }

  private Built current() {
    Built known = built;
    if (known != null && isCurrent(known)) {
      return known;
    }
    synchronized (lock()) {
      known = built;
      return known != null && isCurrent(known) ? known : rebuild(false);
    }
  }

  private boolean isCurrent(Built known) {
    return closed || (known.jars() == jars.get() && known.settings() == settings);
  }

  private void check(Mount mount) throws IOException {
    BasicFileAttributes source = Disk.attributes(mount.source());
    String problem = "";
    if (!mount.source().getFileSystem().equals(FileSystems.getDefault())) {
      problem = "not a path on the disk";
    } else if (source == null) {
      problem = mount.mode() == Mount.Mode.READ_ONLY ? "no such file or folder" : "";
    } else if (!source.isDirectory()) {
      problem = "not a folder";
      if (mount.mode() == Mount.Mode.READ_ONLY) {
        PackShelf.State state = shelf.get(mount.source(), source);
        problem = state.pack() == null ? state.problem() : "";
      }
    }
    if (!problem.isEmpty()) {
      throw new IOException(PlainText.line("cannot mount " + mount.source() + ": " + problem));
    }
  }

  private Built rebuild(boolean announce) {
    synchronized (lock()) {
      Built before = built;
      if (closed && before != null) {
        return before;
      }
      List<InstalledJar> installed = jars.get();
      MountSettings configured = settings;
      TableBuilder builder = new TableBuilder(shelf);
      addJars(builder, installed);
      configured.requests().forEach(builder::add);
      requests().forEach(builder::add);
      builder.problems.addAll(configured.problems());
      Built after = new Built(builder.build(), builder.targets(), installed, configured);
      built = after;
      if (!closed) {
        shelf.keepOnly(builder.packs.keySet());
        tell(builder, announce && before != null);
      }
      if (before == null || !before.table().equals(after.table())) {
        countChange();
      }
      packs = builder.packs;
      return after;
    }
  }

  private List<Request> requests() {
    lasting.mounts().keySet().removeIf(mount -> mount.owner().isRemoved());
    List<Request> requests = new ArrayList<>();
    lasting
        .mounts()
        .forEach(
            (mount, priority) ->
                requests.add(
                    new Request(
                        mount.owner().name(),
                        Uri.resolve(Uri.ASSETS, mount.uri()),
                        mount.source(),
                        mount.mode(),
                        priority,
                        false)));
    requests.sort(
        Comparator.comparing((Request request) -> request.source().toString())
            .thenComparing(request -> request.at().toString())
            .thenComparing(Request::mode)
            .thenComparing(Request::owner));
    return requests;
  }

  private void addJars(TableBuilder builder, List<InstalledJar> installed) {
    Map<Path, Pack> indexes = new HashMap<>();
    for (InstalledJar jar : installed) {
      try {
        Pack known = jarIndexes.get(jar.copy());
        Pack pack = known != null ? known : Pack.index(jar.copy(), true);
        indexes.put(jar.copy(), pack);
        builder.addJar(jar, pack);
      } catch (NoSuchFileException e) {
        LOG.trace("{} has been swapped meanwhile", jar.file());
      } catch (IOException e) {
        builder.problems.add(jar.file() + ": its assets are not mounted: " + TextFiles.cause(e));
      }
    }
    jarIndexes = indexes;
  }

  private void tell(TableBuilder builder, boolean announce) {
    lasting.told().retainAll(builder.problems);
    for (String problem : builder.problems) {
      if (lasting.told().add(problem)) {
        notices.accept(PlainText.line(problem));
      }
    }
    if (!announce) {
      return;
    }
    Set<Path> all = new TreeSet<>(Comparator.comparing(Path::toString));
    all.addAll(packs.keySet());
    all.addAll(builder.packs.keySet());
    for (Path source : all) {
      Pack was = packs.containsKey(source) ? packs.get(source).pack() : null;
      Pack is = builder.packs.containsKey(source) ? builder.packs.get(source).pack() : null;
      if (was != is) {
        String verb = was == null ? "Mounted " : is == null ? "Unmounted " : "Remounted ";
        notices.accept(PlainText.line(verb + Disk.name(source)));
      }
    }
  }
}
