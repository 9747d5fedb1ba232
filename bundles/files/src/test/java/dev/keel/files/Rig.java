package dev.keel.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.keel.api.Owner;
import dev.keel.api.files.FileInfo;
import dev.keel.api.files.Mount;
import dev.keel.api.files.VirtualFiles;
import dev.keel.api.host.InstalledJar;
import dev.keel.files.watch.Watcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The file system wired as the plugin wires it, over a temporary folder. */
final class Rig implements AutoCloseable {
  /** A bundle that can be removed. */
  static final class Bundle implements Owner {
    private final String name;
    private volatile boolean removed;

    Bundle(String name) {
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public boolean isRemoved() {
      return removed;
    }

    @Override
    public long starts() {
      return 1;
    }

    @Override
    public boolean isStarting() {
      return false;
    }
  }

  final Path root;
  final Path data;
  final Path plugins;
  final Path scratch;
  final Bundle game = new Bundle("game");
  final List<String> notices = new CopyOnWriteArrayList<>();
  final Lasting lasting =
      new Lasting(
          new AtomicLong(),
          new ConcurrentHashMap<>(),
          new ConcurrentHashMap<>(),
          ConcurrentHashMap.newKeySet(),
          ConcurrentHashMap.newKeySet());
  volatile List<InstalledJar> jars = List.of();
  long largestCopy = PackShelf.LARGEST_COPY;
  Mounts mounts;
  VirtualFiles files;
  private String settings = "";
  private Watcher watcher;

  Rig() throws IOException {
    root = Files.createTempDirectory("keel files ").toRealPath();
    data = Files.createDirectory(root.resolve("data"));
    plugins = Files.createDirectory(root.resolve("plugins"));
    scratch = Files.createDirectory(root.resolve("scratch"));
    swap();
  }

  /** Starts a new version, which does not watch yet. */
  void swap() {
    leave();
    mounts =
        new Mounts(
            () -> jars,
            lasting,
            new PackShelf(scratch, largestCopy, lasting.copies()),
            notices::add);
    configure(settings);
    files = filesOf(game);
  }

  VirtualFiles filesOf(Owner owner) {
    return new OwnedFiles(owner, mounts, lasting.streams());
  }

  void configure(String text) {
    settings = text;
    Config all =
        ConfigFactory.parseString(text)
            .withFallback(ConfigFactory.parseResources("reference.conf").getConfig("files"));
    mounts.configure(MountSettings.of(all, data, List.of(root.resolve("shipped"), plugins)));
  }

  void watch(int mostWatches) {
    watcher = new Watcher(mounts, mostWatches);
  }

  void remove(Bundle bundle) {
    bundle.removed = true;
    List<InstalledJar> others = new ArrayList<>(jars);
    others.removeIf(jar -> jar.owner().equals(bundle));
    jars = others;
  }

  Path write(String path, String text) throws IOException {
    return write(path, text.getBytes(UTF_8));
  }

  Path write(String path, byte[] content) throws IOException {
    Path file = root.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.write(file, content);
  }

  /** Mounts a folder on {@code assets://}. */
  Mount mount(String folder, int priority) throws IOException {
    return files.mount("assets://", Files.createDirectories(root.resolve(folder)), priority);
  }

  Mount mount(Zip zip) throws IOException {
    return files.mount("assets://", write("pack.zip", zip.bytes()), 1);
  }

  /** The text, or the message that reading it gives. */
  String read(String uri) {
    try {
      return files.readText(uri);
    } catch (IOException e) {
      return e.getMessage();
    }
  }

  List<String> list(String uri) throws IOException {
    return files.list(uri).stream().map(FileInfo::uri).toList();
  }

  static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("patience for %s", what).isPositive();
      LockSupport.parkNanos(1_000_000);
    }
  }

  @Override
  public void close() throws IOException {
    leave();
    OpenFiles.revokeAll(lasting.streams());
    synchronized (lasting.mounts()) {
      try (Stream<Path> all = Files.walk(root)) {
        for (Path file : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private void leave() {
    if (mounts != null) {
      mounts.close();
    }
    if (watcher != null) {
      watcher.close();
    }
  }
}
