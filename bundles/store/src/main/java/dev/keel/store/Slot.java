package dev.keel.store;

import dev.keel.api.store.SlotInfo;
import dev.keel.api.support.AtomicFiles;
import dev.keel.api.support.TextFiles;
import dev.keel.store.SaveFile.DamagedException;
import dev.keel.store.SaveFile.NewerVersionException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The files of one slot: the newest save and the one before it. At every moment of a write, one of
 * the two is the last save that was finished. Every message names the file.
 */
final class Slot {
  /** Parses a body, and throws if it is malformed. */
  interface Decoder<T> {
    T decode(byte[] body) throws IOException;
  }

  record Contents<T>(SlotInfo info, T value) {}

  static final String NEWEST = ".save";
  static final String PREVIOUS = ".previous";
  static final String DAMAGED = ".damaged";

  private final String name;
  private final Path folder;
  private final Path newest;
  private final Path previous;
  private final Path damaged;

  Slot(Path folder, String name) {
    String stem = FileNames.stemOf(name);
    this.name = name;
    this.folder = folder;
    newest = folder.resolve(stem + NEWEST);
    previous = folder.resolve(stem + PREVIOUS);
    damaged = folder.resolve(stem + DAMAGED);
  }

  /** In this order, a file that another engine is moving from one name to the other is seen. */
  boolean exists() {
    return Files.exists(newest) || Files.exists(previous);
  }

  /**
   * @param decoder judges the save that is replaced, which is kept only if it is sound
   */
  SlotInfo write(
      Instant time, String description, byte[] body, Decoder<?> decoder, Consumer<String> warn)
      throws IOException {
    byte[] bytes = SaveFile.wrap(name, time, description, body);
    try {
      create(folder);
      FolderLock.holding(
          folder,
          () -> {
            AtomicFiles.sweep(folder);
            replace(bytes, decoder, warn);
            return bytes;
          });
    } catch (NewerVersionException e) {
      throw new IOException(newest + " " + e.getMessage() + ", and is not overwritten", e);
    } catch (IOException e) {
      throw new IOException(
          newest + ": " + TextFiles.cause(e) + (exists() ? " (the old save stays)" : ""), e);
    }
    return new SlotInfo(name, time, bytes.length, description, null);
  }

  /** The newest save that is sound, or null if the slot has no file. */
  <T> @Nullable Contents<T> read(Decoder<T> decoder, Consumer<String> warn) throws IOException {
    return exists()
        ? FolderLock.holding(folder, () -> Optional.ofNullable(readEither(decoder, warn)))
            .orElse(null)
        : null;
  }

  /** Returns whether there was anything to delete. */
  boolean delete() throws IOException {
    try {
      // The newest goes last, or a crash would bring an older save back.
      return exists()
          && FolderLock.holding(
              folder,
              () -> {
                Files.deleteIfExists(damaged);
                Files.deleteIfExists(previous);
                Files.deleteIfExists(newest);
                sync(folder);
                return true;
              });
    } catch (IOException e) {
      throw new IOException(newest + ": " + TextFiles.cause(e), e);
    }
  }

  @Override
  public String toString() {
    return newest.toString();
  }

  /** Nothing is touched until the new save is whole on the disk. */
  private void replace(byte[] bytes, Decoder<?> decoder, Consumer<String> warn) throws IOException {
    Path aside = previous;
    String damage = null;
    try {
      open(Files.exists(newest) ? newest : previous, decoder);
    } catch (NoSuchFileException first) {
      aside = null;
    } catch (DamagedException e) {
      aside = damaged;
      damage = e.getMessage();
    }
    Path staged = AtomicFiles.stage(newest, bytes);
    try {
      if (aside != null && Files.exists(newest)) {
        AtomicFiles.move(newest, aside);
        if (damage != null) {
          warn.accept(newest + " " + damage + "; it is set aside as " + damaged.getFileName());
        }
      }
      AtomicFiles.move(staged, newest);
    } finally {
      Files.deleteIfExists(staged);
    }
  }

  private <T> @Nullable Contents<T> readEither(Decoder<T> decoder, Consumer<String> warn)
      throws IOException {
    String trouble;
    try {
      return open(newest, decoder);
    } catch (NewerVersionException e) {
      throw new IOException(describe(newest, e), e);
    } catch (IOException e) {
      trouble = describe(newest, e);
    }
    try {
      Contents<T> older = open(previous, decoder);
      warn.accept(
          trouble
              + "; the previous save is used, from "
              + older.info().time().truncatedTo(ChronoUnit.SECONDS));
      return older;
    } catch (NoSuchFileException e) {
      if (!Files.exists(newest)) {
        return null;
      }
      throw new IOException(trouble + ", and there is no previous save", e);
    } catch (IOException e) {
      throw new IOException(trouble + ", and " + describe(previous.getFileName(), e), e);
    }
  }

  private <T> Contents<T> open(Path file, Decoder<T> decoder) throws IOException {
    SaveFile.Header header;
    byte[] body;
    try (SeekableByteChannel channel = channelOf(file)) {
      header = SaveFile.readHeader(channel);
      body = SaveFile.readBody(channel, header);
    }
    try {
      return new Contents<>(header.describe(name), decoder.decode(body));
    } catch (IOException e) {
      throw new DamagedException("it has " + e.getMessage());
    }
  }

  /** A file is only as durable as the entries of the folders that lead to it. */
  private static void create(Path folder) throws IOException {
    Path parent = folder.toAbsolutePath().getParent();
    if (!Files.isDirectory(folder) && parent != null) {
      create(parent);
      Files.createDirectories(folder);
      sync(parent);
    }
  }

  private static void sync(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException e) {
      // Windows cannot open a folder, and journals its changes anyway.
    }
  }

  /** Opening a named pipe would never return. */
  static SeekableByteChannel channelOf(Path file) throws IOException {
    if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      throw new DamagedException("it is not a file");
    }
    return Files.newByteChannel(file);
  }

  static String describe(@Nullable Path file, IOException failure) {
    if (failure instanceof DamagedException || failure instanceof NewerVersionException) {
      return file + " " + failure.getMessage();
    }
    return file
        + (failure instanceof NoSuchFileException
            ? " is missing"
            : " cannot be read: " + TextFiles.cause(failure));
  }
}
