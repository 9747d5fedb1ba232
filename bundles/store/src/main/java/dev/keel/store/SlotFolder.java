package dev.keel.store;

import dev.keel.api.store.SlotInfo;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The folder with one bundle's slots. */
record SlotFolder(Path path) {
  /**
   * @param identities the bundle's, the present one first. A renamed plugin keeps its old folder
   */
  static SlotFolder of(Path saves, List<String> identities) {
    List<Path> folders =
        identities.stream().map(identity -> saves.resolve(FileNames.stemOf(identity))).toList();
    return new SlotFolder(
        folders.stream().filter(Files::isDirectory).findFirst().orElse(folders.get(0)));
  }

  Slot slot(String name) {
    return new Slot(path, name);
  }

  /** Reads headers only. */
  List<SlotInfo> list(Consumer<String> warn) throws IOException {
    if (!Files.exists(path)) {
      return List.of();
    }
    try {
      return FolderLock.holding(
          path,
          () -> {
            List<SlotInfo> slots = new ArrayList<>();
            for (String stem : stems()) {
              SlotInfo slot = describe(stem, warn);
              if (slot != null) {
                slots.add(slot);
              }
            }
            slots.sort(Comparator.comparing(SlotInfo::time).reversed());
            return slots;
          });
    } catch (IOException e) {
      throw new IOException(path + ": " + TextFiles.cause(e), e);
    }
  }

  /** Takes no lock, so it never waits for a save. A folder that cannot be listed has no names. */
  List<String> names() {
    try {
      return stems().stream()
          .map(stem -> FileNames.isPlain(stem) ? stem : nameInHeader(stem))
          .filter(Objects::nonNull)
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  private @Nullable String nameInHeader(String stem) {
    SlotInfo slot = describe(stem, warning -> {});
    return slot == null ? null : slot.name();
  }

  private Set<String> stems() throws IOException {
    Set<String> stems = new TreeSet<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(path)) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (!name.startsWith(".") && (name.endsWith(Slot.NEWEST) || name.endsWith(Slot.PREVIOUS))) {
          stems.add(name.substring(0, name.lastIndexOf('.')));
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return stems;
  }

  /** Describes the save that a load would try first, as far as headers tell. */
  private @Nullable SlotInfo describe(String stem, Consumer<String> warn) {
    Path newest = path.resolve(stem + Slot.NEWEST);
    String name = FileNames.isPlain(stem) ? stem : null;
    String problem = null;
    boolean isNewer = false;
    for (Path file : List.of(newest, path.resolve(stem + Slot.PREVIOUS))) {
      try (SeekableByteChannel channel = Slot.channelOf(file)) {
        SaveFile.Header header = SaveFile.readHeader(channel);
        name = name == null && FileNames.stemOf(header.slot()).equals(stem) ? header.slot() : name;
        if (name != null && !isNewer) {
          return header.describe(name);
        }
      } catch (IOException e) {
        isNewer |= e instanceof SaveFile.NewerVersionException;
        if (problem == null && !(e instanceof NoSuchFileException)) {
          problem = PlainText.line(Slot.describe(file, e));
        }
      }
    }
    if (name == null) {
      warn.accept(
          problem != null
              ? problem
              : newest + " is left out: name a copy with only a to z, digits, - and _");
      return null;
    }
    File file = newest.toFile();
    return new SlotInfo(
        name, Instant.ofEpochMilli(file.lastModified()), file.length(), "", problem);
  }
}
