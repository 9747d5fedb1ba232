package dev.keel.api.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.keel.api.Owner;
import dev.keel.api.support.AtomicFiles;
import dev.keel.api.support.TextFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What {@link VirtualFiles#create} and {@link VirtualFiles#append} return. {@link OpenFile} has the
 * rules for threads and swaps.
 */
public final class FileOutput extends OutputStream implements OpenFile {
  private final Owner owner;
  private final String uri;
  private final Path file;
  private final @Nullable Path staged;
  private final OutputStream out;
  private volatile boolean open = true;
  private boolean failed;

  /** For providers: opens {@code file}, whose folder must exist. */
  public FileOutput(Owner owner, String uri, Path file, boolean append) throws IOException {
    this.owner = owner;
    this.uri = uri;
    this.file = file;
    staged = append ? null : AtomicFiles.stage(file, new byte[0]);
    out =
        new BufferedOutputStream(
            Files.newOutputStream(staged == null ? file : staged, CREATE, APPEND, NOFOLLOW_LINKS));
  }

  @Override
  public Owner owner() {
    return owner;
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  @Override
  public synchronized void write(int value) throws IOException {
    try {
      sink().write(value);
    } catch (IOException e) {
      throw fail(e);
    }
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      sink().write(bytes, offset, length);
    } catch (IOException e) {
      throw fail(e);
    }
  }

  @Override
  public synchronized void flush() throws IOException {
    try {
      sink().flush();
    } catch (IOException e) {
      throw fail(e);
    }
  }

  @Override
  public synchronized void revoke() throws IOException {
    end(false);
  }

  @Override
  public synchronized void close() throws IOException {
    boolean spoiled = open && staged != null && (failed || owner.isRemoved());
    try {
      end(!spoiled);
    } catch (IOException e) {
      throw fail(e);
    }
    if (spoiled) {
      throw new IOException(uri + ": left as it was, because the new content is not whole");
    }
  }

  private void end(boolean commit) throws IOException {
    if (!open) {
      return;
    }
    open = false;
    try {
      out.close();
      if (staged != null && commit) {
        try (FileChannel channel = FileChannel.open(staged, WRITE)) {
          channel.force(true);
        }
        AtomicFiles.move(staged, file);
      }
    } finally {
      if (staged != null) {
        Files.deleteIfExists(staged);
      }
    }
  }

  private OutputStream sink() throws IOException {
    if (owner.isRemoved()) {
      end(false);
      throw new IOException("closed, because " + owner.name() + " was removed");
    } else if (!open) {
      throw new IOException("the stream is closed");
    }
    return out;
  }

  private IOException fail(IOException failure) {
    failed = true;
    return new IOException(uri + ": " + TextFiles.cause(failure), failure);
  }
}
