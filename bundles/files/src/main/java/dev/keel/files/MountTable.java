package dev.keel.files;

import dev.keel.api.files.FileInfo;
import dev.keel.api.files.MountInfo;
import dev.keel.api.support.Suggestions;
import dev.keel.files.layer.Names;
import dev.keel.files.layer.Node;
import dev.keel.files.layer.Pack;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The mounts at one moment, highest first, as one tree. */
record MountTable(List<Mounted> rows) {
  /** Past so many names in a folder, only another case or extension is suggested. */
  private static final int MOST_COMPARED = 5000;

  /** A file or folder, and the mount that has it. */
  record Found(Uri uri, Mounted mount, Node node) {
    boolean isPacked() {
      return mount.layer() instanceof Pack.Tree && !node.isFolder();
    }

    @Override
    public String toString() {
      return isPacked() ? uri + " in " + mount.info().source() : uri.toString();
    }

    FileInfo info() {
      Path source = mount.info().source();
      return new FileInfo(
          uri.toString(),
          node.isFolder(),
          node.size(),
          node.modified(),
          node.isFolder() ? ContentTypes.FOLDER : ContentTypes.of(uri.path()),
          source,
          source + " " + node.stamp());
    }
  }

  @Nullable Found find(Uri uri) {
    for (Mounted row : rows) {
      Node node = nodeIn(row, uri);
      if (node != null) {
        return new Found(uri, row, node);
      }
    }
    return null;
  }

  Found require(Uri uri) throws FileNotFoundException {
    Found found = find(uri);
    if (found == null) {
      throw new FileNotFoundException(uri + ": " + whyMissing(uri));
    }
    return found;
  }

  List<MountInfo> mountsOf(Uri uri) {
    return rows.stream().filter(row -> nodeIn(row, uri) != null).map(Mounted::info).toList();
  }

  /** By name. What no URI could reach, such as a name past the limits, is left out. */
  SortedMap<String, Found> children(Uri folder) throws IOException {
    SortedMap<String, Found> children = new TreeMap<>();
    for (Mounted row : rows) {
      String path = row.at().pathTo(folder);
      String toMount = stepToMount(row, folder);
      Map<String, Node> own = Map.of();
      if (path != null && row.layer() != null) {
        own = row.layer().children(path);
      } else if (toMount != null) {
        own = Map.of(toMount, Node.FOLDER);
      }
      own.forEach(
          (name, node) -> children.putIfAbsent(name, new Found(folder.child(name), row, node)));
    }
    children
        .values()
        .removeIf(child -> !child.uri().equals(Uri.parseOrNull(child.uri().toString())));
    return children;
  }

  /** The highest writable mount that a URI lies in. */
  Mounted writable(Uri uri) throws IOException {
    for (Mounted row : rows) {
      if (row.info().kind() == MountInfo.Kind.WRITABLE_FOLDER && row.at().pathTo(uri) != null) {
        return row;
      }
    }
    String unknown = whyUnknown(uri.scheme());
    throw new IOException(unknown != null ? unknown : "read-only; write under user://");
  }

  /** A mount's own place, and the folders on the way to it, always exist. */
  private static @Nullable Node nodeIn(Mounted row, Uri uri) {
    String path = row.at().pathTo(uri);
    Node node = path == null || row.layer() == null ? null : row.layer().find(path);
    return node == null && uri.pathTo(row.at()) != null ? Node.FOLDER : node;
  }

  private String whyMissing(Uri uri) {
    for (Mounted row : rows) {
      String path = row.at().pathTo(uri);
      String reason = path == null || row.layer() == null ? null : row.layer().whyWithheld(path);
      if (reason != null) {
        return reason;
      }
    }
    String unknown = whyUnknown(uri.scheme());
    return unknown != null
        ? unknown
        : "no such file" + nearest(uri).map(near -> "; did you mean " + near + "?").orElse("");
  }

  private @Nullable String whyUnknown(String scheme) {
    List<String> known = rows.stream().map(row -> row.at().scheme() + "://").distinct().toList();
    String typed = scheme + "://";
    return known.contains(typed)
        ? null
        : "nothing is mounted on " + typed + Suggestions.didYouMean(typed, known);
  }

  /** Corrects a path name by name. */
  private Optional<Uri> nearest(Uri uri) {
    Uri at = new Uri(uri.scheme(), "");
    List<String> parts = Names.parts(uri.path());
    if (parts.size() > 1
        && parts.get(0).equals(uri.scheme())
        && find(at.child(parts.get(0))) == null) {
      parts = parts.subList(1, parts.size());
    }
    for (String name : parts) {
      Optional<String> meant = find(at.child(name)) != null ? Optional.of(name) : closest(at, name);
      if (meant.isEmpty()) {
        return Optional.empty();
      }
      at = at.child(meant.get());
    }
    return at.equals(uri) ? Optional.empty() : Optional.of(at);
  }

  private Optional<String> closest(Uri folder, String typed) {
    List<String> names = new ArrayList<>();
    for (Mounted row : rows) {
      String path = row.at().pathTo(folder);
      String toMount = stepToMount(row, folder);
      if (path != null && row.layer() != null) {
        names.addAll(row.layer().names(path));
      } else if (toMount != null) {
        names.add(toMount);
      }
    }
    Comparator<String> order = Comparator.naturalOrder();
    String stem = stem(typed);
    return names.stream()
        .filter(typed::equalsIgnoreCase)
        .min(order)
        .or(() -> names.stream().filter(name -> stem(name).equals(stem)).min(order))
        .or(
            () ->
                names.size() > MOST_COMPARED
                    ? Optional.empty()
                    : Suggestions.closest(typed, new TreeSet<>(names)));
  }

  /** The name in {@code folder} that leads towards a mount below it, or null. */
  private static @Nullable String stepToMount(Mounted row, Uri folder) {
    String path = folder.pathTo(row.at());
    return path == null || path.isEmpty() ? null : Names.parts(path).get(0);
  }

  private static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }
}
