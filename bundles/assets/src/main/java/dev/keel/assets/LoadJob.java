package dev.keel.assets;

import com.typesafe.config.ConfigException;
import dev.keel.api.Contribution;
import dev.keel.api.Published;
import dev.keel.api.ServiceUnavailableException;
import dev.keel.api.UsageException;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.files.FileInfo;
import dev.keel.api.files.VirtualFiles;
import dev.keel.api.image.Image;
import dev.keel.api.support.TextFiles;
import dev.keel.assets.texture.Pictures;
import dev.keel.assets.texture.Reel;
import dev.keel.assets.texture.TextureOptions;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads and decodes one asset. Once it is done, its fields are the frame thread's to read. */
final class LoadJob extends Job {
  /** The stamp of a file that is not there. */
  private static final String ABSENT = "";

  private static final Logger LOG = LoggerFactory.getLogger(LoadJob.class);

  /** What every job works with. Any thread may use these. */
  record Tools(
      VirtualFiles files,
      Published<AssetLoader<?>> loaders,
      Catalog catalog,
      Pictures pictures,
      Workers workers) {}

  final Entry entry;
  final boolean remake;
  final Decoding decoding;
  final Map<String, String> stamps = new ConcurrentHashMap<>();
  private final Tools tools;
  private final AtomicLong backlog = new AtomicLong();
  private volatile boolean discarded;

  // What it started from
  List<Contribution<AssetLoader<?>>> loaders = List.of();
  long changes;

  // How it ended: with a value or a problem
  @Nullable Object value;
  @Nullable String problem;
  boolean outlivesSwaps;

  /** The files that were read, if the value may have to be made again from them. */
  Map<String, ByteBuffer> source = Map.of();

  /** Whether it failed for a reason that has probably passed. */
  boolean unlucky;

  /** The number of jobs before it that were given up for this request. */
  int attempt;

  /** Whether its dependencies have been taken, so that only they and its upload are awaited. */
  boolean staged;

  /** What it depends on, once it is staged, and how many of those are known to be done. */
  List<Entry> dependencies = List.of();

  int dependenciesDone;

  LoadJob(Entry entry, Tools tools) {
    this.entry = entry;
    this.tools = tools;
    remake = entry.need == Entry.Need.REMAKE;
    Map<String, ByteBuffer> memory = entry.control.source();
    Decoding.Reader reader = remake ? uri -> recall(memory, uri) : this::read;
    decoding = new Decoding(entry.key, reader, tools.files(), tools.catalog());
  }

  static String stampOf(VirtualFiles files, String uri) {
    FileInfo info = files.info(uri);
    return info == null ? ABSENT : info.stamp();
  }

  @Override
  void work() {
    loaders = tools.loaders().all();
    try {
      changes = tools.files().changes();
      Object made = convert(decoding.run(loaders));
      outlivesSwaps =
          Results.outlivesSwaps(Objects.requireNonNull(decoding.loader()).value().type());
      if (!remake && (made instanceof Reel || !outlivesSwaps)) {
        source = remember();
      }
      value = made;
    } catch (IOException | UsageException | ConfigException e) {
      fail(e instanceof IOException io ? TextFiles.cause(io) : String.valueOf(e.getMessage()));
    } catch (ServiceUnavailableException e) {
      unlucky = true;
      fail(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      fail("there is not enough memory to load it");
    } catch (Throwable e) {
      Contribution<AssetLoader<?>> loader = decoding.loader();
      LOG.warn("Loading {} failed", entry.key.uri(), e);
      fail((loader == null ? "reading it" : "the loader of " + loader.owner()) + " threw " + e);
    }
    decoding.source().clear();
  }

  /** Ends it, in whatever state it is. */
  void discard() {
    cancel();
    discarded = true;
    clearBacklog();
  }

  /** Notes that its pixels no longer wait for the renderer. */
  void clearBacklog() {
    tools.workers().addBacklog(-backlog.getAndSet(0));
  }

  private Object convert(Object loaded) {
    if (!(loaded instanceof Image image) || entry.key.type().equals(Image.class.getName())) {
      return loaded;
    } else if (!entry.key.isTexture()) {
      return tools.pictures().pixels(image);
    }
    Reel reel =
        tools.pictures().reel(entry.key.uri(), image, TextureOptions.of(entry.key.parsedOptions()));
    tools.workers().addBacklog(reel.bytes());
    backlog.set(reel.bytes());
    if (discarded) {
      clearBacklog();
    }
    return reel;
  }

  /** The stamp comes first, so that an edit during the read shows as a change. */
  private byte[] read(String uri) throws IOException {
    stamps.putIfAbsent(uri, stampOf(tools.files(), uri));
    return tools.files().readBytes(uri);
  }

  private static byte[] recall(Map<String, ByteBuffer> memory, String uri) throws IOException {
    ByteBuffer kept = memory.get(uri);
    if (kept == null) {
      throw new FileNotFoundException(uri + ": it was not read the last time");
    }
    byte[] bytes = new byte[kept.capacity()];
    kept.get(0, bytes);
    return bytes;
  }

  /** Outside the heap, where no collection has to copy them while the game waits. */
  private Map<String, ByteBuffer> remember() {
    Map<String, ByteBuffer> copies = new HashMap<>();
    decoding
        .source()
        .forEach(
            (uri, bytes) -> copies.put(uri, ByteBuffer.allocateDirect(bytes.length).put(0, bytes)));
    return copies;
  }

  private void fail(String cause) {
    String uri = entry.key.uri();
    problem = cause.startsWith(uri) ? cause : uri + ": " + cause;
  }
}
