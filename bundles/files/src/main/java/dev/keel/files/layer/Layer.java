package dev.keel.files.layer;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tree of one folder or pack, by {@linkplain Names normal paths}. Any thread may use it. */
public interface Layer {
  /** The file or folder at a path, or null. */
  @Nullable Node find(String path);

  /** What is directly in a folder, by name. Empty if there is no such folder. */
  Map<String, Node> children(String path) throws IOException;

  /** The names in a folder, cheaply, and so including some that may not be served. */
  List<String> names(String path);

  /** Why something that is at this path is not served, or null if nothing is there. */
  @Nullable String whyWithheld(String path);
}
