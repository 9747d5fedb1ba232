package dev.keel.files.layer;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;

/** A file or folder of one layer, as it was when it was found. */
public interface Node {
  /** A folder that only the paths below it imply. */
  Node FOLDER = Implied.FOLDER;

  boolean isFolder();

  long size();

  Instant modified();

  /** Differs whenever the content may, within one layer. */
  String stamp();

  /** A stream that holds no object of this bundle's classes. */
  InputStream open() throws IOException;

  /** The type of {@link #FOLDER}. */
  enum Implied implements Node {
    FOLDER;

    @Override
    public boolean isFolder() {
      return true;
    }

    @Override
    public long size() {
      return 0;
    }

    @Override
    public Instant modified() {
      return Instant.EPOCH;
    }

    @Override
    public String stamp() {
      return "folder";
    }

    @Override
    public InputStream open() throws IOException {
      throw new IOException("it is a folder");
    }
  }
}
