package dev.keel.files;

import com.typesafe.config.Config;
import dev.keel.api.Owner;
import dev.keel.api.PerOwner;
import dev.keel.api.UsageException;
import dev.keel.api.files.FileInfo;
import dev.keel.api.files.FileInput;
import dev.keel.api.files.FileOutput;
import dev.keel.api.files.Mount;
import dev.keel.api.files.MountInfo;
import dev.keel.api.files.OpenFile;
import dev.keel.api.files.VirtualFiles;
import dev.keel.api.support.AtomicFiles;
import dev.keel.api.support.DataFiles;
import dev.keel.api.support.Hocon;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.TextFiles;
import dev.keel.files.layer.FolderWriter;
import dev.keel.files.layer.Limits;
import dev.keel.files.layer.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The service as one bundle sees it. */
final class OwnedFiles implements VirtualFiles, PerOwner<VirtualFiles> {
  private interface Reading<T> {
    T from(MountTable.Found file) throws IOException;
  }

  private interface Writing<T> {
    T to(FolderWriter folder, String path) throws IOException;
  }

  private static final String NO_MEMORY = "too large for the memory that is left";

  private final Owner owner;
  private final Mounts mounts;
  private final Set<OpenFile> streams;

  OwnedFiles(Owner owner, Mounts mounts, Set<OpenFile> streams) {
    this.owner = owner;
    this.mounts = mounts;
    this.streams = streams;
  }

  @Override
  public VirtualFiles viewFor(Owner other) {
    return new OwnedFiles(other, mounts, streams);
  }

  @Override
  public String resolve(String base, String uri) {
    Uri from = Uri.resolve(Uri.ASSETS, base);
    return Uri.resolve(base.endsWith("/") ? from : from.parent(), uri).toString();
  }

  @Override
  public @Nullable FileInfo info(String uri) {
    Uri parsed = Uri.parseOrNull(uri);
    MountTable.Found found = parsed == null ? null : mounts.table().find(parsed);
    return found == null ? null : found.info();
  }

  @Override
  public List<FileInfo> list(String uri) throws IOException {
    return read(
        Uri.parse(uri),
        folder -> {
          if (!folder.node().isFolder()) {
            throw new IOException("not a folder");
          }
          return mounts.table().children(folder.uri()).values().stream()
              .map(MountTable.Found::info)
              .toList();
        });
  }

  @Override
  public long changes() {
    return mounts.changes();
  }

  @Override
  public byte[] readBytes(String uri) throws IOException {
    return bytes(Uri.parse(uri), Limits.FILE_BYTES);
  }

  @Override
  public String readText(String uri) throws IOException {
    return text(Uri.parse(uri), Limits.TEXT_BYTES);
  }

  @Override
  public @Nullable Object readJson(String uri) throws IOException {
    Uri file = Uri.parse(uri);
    try {
      return DataFiles.parseJson(text(file, Limits.TEXT_BYTES), file.toString());
    } catch (OutOfMemoryError e) {
      throw tooLarge(file, e);
    }
  }

  @Override
  public Config readConfig(String uri) throws IOException {
    Uri file = Uri.parse(uri);
    Hocon.Source scheme =
        new Hocon.Source() {
          @Override
          public @Nullable String read(String path) throws IOException {
            Uri target = Uri.parse(describe(path));
            boolean absent = !target.equals(file) && mounts.table().find(target) == null;
            return absent ? null : text(target, TextFiles.MAX_BYTES);
          }

          @Override
          public String describe(String path) {
            return file.scheme() + "://" + path;
          }

          @Override
          public String reach() {
            return "only files under " + describe("") + ", by a relative path";
          }
        };
    try {
      return DataFiles.parseConfig(scheme, file.path());
    } catch (OutOfMemoryError e) {
      throw tooLarge(file, e);
    }
  }

  @Override
  public InputStream open(String uri) throws IOException {
    return read(
        Uri.parse(uri),
        file -> track(new FileInput(owner, file.uri().toString(), file.node().open())));
  }

  @Override
  public void writeBytes(String uri, byte[] content) throws IOException {
    write(
        Uri.parse(uri),
        (folder, path) -> {
          AtomicFiles.write(folder.prepareFile(path), content);
          return true;
        });
  }

  @Override
  public OutputStream create(String uri) throws IOException {
    return output(Uri.parse(uri), false);
  }

  @Override
  public OutputStream append(String uri) throws IOException {
    return output(Uri.parse(uri), true);
  }

  @Override
  public boolean delete(String uri) throws IOException {
    return write(Uri.parse(uri), FolderWriter::delete);
  }

  @Override
  public void makeFolder(String uri) throws IOException {
    write(
        Uri.parse(uri),
        (folder, path) -> {
          folder.makeFolder(path);
          return true;
        });
  }

  @Override
  public Mount mount(String uri, Path source, int priority) throws IOException {
    return mount(uri, source, Mount.Mode.READ_ONLY, priority);
  }

  @Override
  public Mount mountWritable(String uri, Path folder, int priority) throws IOException {
    return mount(uri, folder, Mount.Mode.WRITABLE, priority);
  }

  @Override
  public Mount mountPacks(String uri, Path folder, int priority) throws IOException {
    return mount(uri, folder, Mount.Mode.PACKS, priority);
  }

  @Override
  public boolean unmount(Mount mount) {
    if (!mount.owner().equals(owner) && !mount.owner().isRemoved()) {
      throw new UsageException(
          owner.name()
              + " cannot unmount "
              + mount.source()
              + ": "
              + mount.owner().name()
              + " owns it");
    }
    return mounts.unmount(mount);
  }

  @Override
  public List<MountInfo> mounts() {
    return mounts.table().rows().stream().map(Mounted::info).toList();
  }

  @Override
  public List<MountInfo> mountsOf(String uri) {
    Uri parsed = Uri.parseOrNull(uri);
    return parsed == null ? List.of() : mounts.table().mountsOf(parsed);
  }

  private Mount mount(String uri, Path source, Mount.Mode mode, int priority) throws IOException {
    Path absolute = source.toAbsolutePath().normalize();
    return mounts.mount(new Mount(owner, Uri.parse(uri).toString(), absolute, mode), priority);
  }

  private String text(Uri uri, int limit) throws IOException {
    try {
      return TextFiles.decode(bytes(uri, limit), uri.toString(), limit);
    } catch (OutOfMemoryError e) {
      throw tooLarge(uri, e);
    }
  }

  /** A file within the limits can still outgrow a small heap, which is no fault of the reader's. */
  private static IOException tooLarge(Uri uri, OutOfMemoryError e) {
    return new IOException(PlainText.line(uri + ": " + NO_MEMORY), e);
  }

  private byte[] bytes(Uri uri, int limit) throws IOException {
    return read(
        uri,
        file -> {
          if (file.node().size() <= limit) {
            try (InputStream in = file.node().open()) {
              byte[] bytes = Streams.readAll(in, file.node().size(), limit + 1);
              if (bytes.length <= limit) {
                return bytes;
              }
            } catch (OutOfMemoryError e) {
              throw new IOException(NO_MEMORY, e);
            }
          }
          throw new IOException(
              "larger than the limit of " + (limit >> 20) + " MiB for reading it whole");
        });
  }

  /** A pack, a jar or a file may be replaced between finding and opening, so it looks again. */
  private <T> T read(Uri uri, Reading<T> reading) throws IOException {
    MountTable table = mounts.table();
    MountTable.Found file = table.require(uri);
    try {
      return reading.from(file);
    } catch (IOException first) {
      synchronized (mounts.lock()) {
        MountTable now = file.isPacked() ? mounts.freshTable() : mounts.table();
        if (now.equals(table) && !(first instanceof NoSuchFileException)) {
          throw named(file.toString(), first);
        }
        MountTable.Found again = now.require(uri);
        try {
          return reading.from(again);
        } catch (IOException second) {
          throw named(again.toString(), second);
        }
      }
    }
  }

  private <T> T write(Uri uri, Writing<T> writing) throws IOException {
    try {
      Mounted mount = mounts.table().writable(uri);
      String path = Objects.requireNonNull(mount.at().pathTo(uri));
      T result = writing.to(mounts.writerFor(mount.info().source()), path);
      mounts.countChange();
      return result;
    } catch (IOException e) {
      throw named(uri.toString(), e);
    }
  }

  private OutputStream output(Uri uri, boolean append) throws IOException {
    return write(
        uri,
        (folder, path) ->
            track(new FileOutput(owner, uri.toString(), folder.prepareFile(path), append)));
  }

  private <T extends OpenFile> T track(T stream) {
    OpenFiles.reap(streams);
    streams.add(stream);
    return stream;
  }

  private static IOException named(String file, IOException failure) {
    return new IOException(PlainText.line(file + ": " + TextFiles.cause(failure)), failure);
  }
}
