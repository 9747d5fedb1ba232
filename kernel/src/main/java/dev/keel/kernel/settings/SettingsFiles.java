package dev.keel.kernel.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.keel.api.support.Hocon;
import dev.keel.api.support.TextFiles;
import dev.keel.kernel.log.Notices;
import dev.keel.kernel.watch.FileStamp;
import dev.keel.kernel.watch.FolderWatcher;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The settings files on disk: the game's in the watched folders, and the user's. */
final class SettingsFiles implements AutoCloseable {
  /**
   * What the files held at one moment.
   *
   * @param reading the last that had been {@linkplain #askToRead asked for} by then
   */
  record Content(List<Config> gameFiles, Config userFile, long reading) {}

  private record Failure(String message, Map<Path, FileStamp> stamps) {}

  private static final long QUIET_MILLIS = 40;
  private static final long EMPTIED_MILLIS = 400;

  private final List<Path> gameFiles;
  private final @Nullable Path userFile;
  private final Notices notices;
  private final Map<Path, FileStamp> stamps = new HashMap<>();
  private final AtomicReference<@Nullable Content> changed = new AtomicReference<>();
  private final AtomicLong asked = new AtomicLong();
  private long answered;

  /** The last failure to read, if no reading has succeeded since. */
  private @Nullable Failure told;

  private final FolderWatcher watcher =
      new FolderWatcher("keel-settings", this::folders, this::check);

  SettingsFiles(List<Path> pluginFolders, @Nullable Path userFile, Notices notices) {
    gameFiles = pluginFolders.stream().map(f -> f.resolve(BundleSettings.APPLICATION)).toList();
    this.userFile = userFile;
    this.notices = notices;
  }

  /** Parses a settings file and those that it includes. A missing file is empty. */
  static Config parse(Hocon.Source source, String path) throws SettingsException {
    try {
      return Hocon.parse(source, path);
    } catch (IOException e) {
      throw new SettingsException(String.valueOf(e.getMessage()), e);
    }
  }

  Content read() throws SettingsException {
    answered = asked.get();
    stamps.replaceAll((file, stamp) -> FileStamp.of(file));
    List<Config> games = new ArrayList<>();
    for (Path file : gameFiles) {
      games.add(parse(file));
    }
    return new Content(games, userFile == null ? ConfigFactory.empty() : parse(userFile), answered);
  }

  /** From now on only the watcher's thread reads. */
  void watch() {
    watcher.start();
  }

  /** Has the files read again soon, even if they seem the same, and numbers that reading. */
  long askToRead() {
    return asked.incrementAndGet();
  }

  /** The new content if a file was saved since the last call, or else null. */
  @Nullable Content poll() {
    return changed.get() == null ? null : changed.getAndSet(null);
  }

  /** A power cut can leave a file at its full length with nothing but NULs in it. */
  void setAsideIfBlank(Path file) throws SettingsException {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try {
      byte[] bytes;
      try (InputStream in = Files.newInputStream(file)) {
        bytes = in.readNBytes(TextFiles.MAX_BYTES);
      }
      if (bytes.length > 0 && Arrays.equals(bytes, new byte[bytes.length])) {
        Path aside = file.resolveSibling(file.getFileName() + ".damaged");
        for (int n = 2; Files.exists(aside); n++) {
          aside = file.resolveSibling(file.getFileName() + ".damaged" + n);
        }
        Files.move(file, aside);
        notices.warn(file + ": holds only NUL bytes; set aside as " + aside.getFileName());
      }
    } catch (IOException e) {
      throw new SettingsException(file + ": " + TextFiles.cause(e), e);
    }
  }

  @Override
  public void close() {
    watcher.close();
  }

  private Config parse(Path file) throws SettingsException {
    Hocon.Source folder =
        new Hocon.Source() {
          @Override
          public @Nullable String read(String path) throws IOException {
            Path target;
            try {
              target = file.resolveSibling(path);
            } catch (InvalidPathException e) {
              throw new IOException(file + ": cannot include " + path + ": " + e.getReason(), e);
            }
            FileStamp stamp = FileStamp.of(target);
            stamps.put(target, stamp);
            if (stamp.equals(FileStamp.ABSENT)) {
              return null;
            } else if (!stamp.regular()) {
              throw new IOException(target + ": not a file");
            }
            return TextFiles.read(target);
          }

          @Override
          public String describe(String path) {
            return file.getParent() + File.separator + path;
          }
        };
    return parse(folder, file.getFileName().toString());
  }

  private List<Path> folders() {
    return stamps.keySet().stream().map(Path::getParent).distinct().toList();
  }

  /** Reads the files if they have changed, or if that was asked for. The watcher calls it. */
  void check(Set<Path> written) {
    Map<Path, FileStamp> now = stampsNow();
    if (answered == asked.get()
        && now.equals(stamps)
        && Collections.disjoint(written, stamps.keySet())) {
      return;
    }
    try {
      // Editors empty or remove a file before they write it. Defaults must not show in between.
      for (Map<Path, FileStamp> before = Map.of(); !now.equals(before); now = stampsNow()) {
        before = now;
        Thread.sleep(wasEmptied(now) ? EMPTIED_MILLIS : QUIET_MILLIS);
      }
      changed.set(read());
      told = null;
    } catch (SettingsException e) {
      // Each faulty save is reported once, however often it is read.
      Failure failure = new Failure(e.getMessage() + LiveSettings.UNCHANGED, Map.copyOf(stamps));
      if (!failure.equals(told)) {
        told = failure;
        notices.error(failure.message(), null);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean wasEmptied(Map<Path, FileStamp> now) {
    return now.entrySet().stream()
        .anyMatch(e -> e.getValue().size() <= 0 && !e.getValue().equals(stamps.get(e.getKey())));
  }

  private Map<Path, FileStamp> stampsNow() {
    Map<Path, FileStamp> now = new HashMap<>(stamps);
    now.replaceAll((file, stamp) -> FileStamp.of(file));
    return now;
  }
}
