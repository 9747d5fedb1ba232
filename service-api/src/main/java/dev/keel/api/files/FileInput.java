package dev.keel.api.files;

import dev.keel.api.Owner;
import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.io.InputStream;

/** What {@link VirtualFiles#open} returns. {@link OpenFile} has the rules for threads and swaps. */
public final class FileInput extends InputStream implements OpenFile {
  private final Owner owner;
  private final String uri;
  private final InputStream in;
  private volatile boolean open = true;

  /** For providers: {@code in} must be of the JDK's or the API's classes. */
  public FileInput(Owner owner, String uri, InputStream in) {
    this.owner = owner;
    this.uri = uri;
    this.in = in;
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
  public synchronized int read() throws IOException {
    try {
      return source().read();
    } catch (IOException e) {
      throw named(e);
    }
  }

  @Override
  public synchronized int read(byte[] into, int offset, int length) throws IOException {
    try {
      return source().read(into, offset, length);
    } catch (IOException e) {
      throw named(e);
    }
  }

  @Override
  public synchronized long skip(long count) throws IOException {
    try {
      return source().skip(Math.max(0, count));
    } catch (IOException e) {
      throw named(e);
    }
  }

  @Override
  public synchronized int available() throws IOException {
    try {
      return source().available();
    } catch (IOException e) {
      throw named(e);
    }
  }

  @Override
  public void revoke() throws IOException {
    close();
  }

  @Override
  public synchronized void close() throws IOException {
    if (open) {
      open = false;
      in.close();
    }
  }

  private InputStream source() throws IOException {
    if (owner.isRemoved()) {
      close();
      throw new IOException("closed, because " + owner.name() + " was removed");
    } else if (!open) {
      throw new IOException("the stream is closed");
    }
    return in;
  }

  private IOException named(IOException failure) {
    return new IOException(uri + ": " + TextFiles.cause(failure), failure);
  }
}
