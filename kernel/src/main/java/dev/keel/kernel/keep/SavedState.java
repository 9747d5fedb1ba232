package dev.keel.kernel.keep;

import dev.keel.api.UsageException;
import dev.keel.api.host.Snapshot;
import dev.keel.api.state.Restored;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The captures that make one save: either on their way to a file, or decoded from one. */
public final class SavedState implements Snapshot {
  private final boolean ofPlugins;
  private final List<Capture> captures;
  private final boolean namesHandles;

  /** Null if it was decoded. */
  private final @Nullable SavedTypes types;

  /** Why the capture failed, which {@link #encode} reports. */
  private final @Nullable String refusal;

  private SavedState(
      boolean ofPlugins,
      List<Capture> captures,
      boolean namesHandles,
      @Nullable SavedTypes types,
      @Nullable String refusal) {
    this.ofPlugins = ofPlugins;
    this.captures = captures;
    this.namesHandles = namesHandles;
    this.types = types;
    this.refusal = refusal;
  }

  /** Captures the plugins of one bundle, as a swap would. */
  public static SavedState ofPlugins(List<?> plugins, Boundary boundary) {
    return capture(true, plugins, plugin -> Survey.of(plugin.getClass(), boundary).root, boundary);
  }

  /** Captures the instance fields of an object that are marked {@code @Keep}. */
  public static SavedState ofObject(Object source, Boundary boundary) {
    return capture(false, List.of(source), SavedState::markedFields, boundary);
  }

  private static SavedState capture(
      boolean ofPlugins, List<?> roots, Function<Object, Layout> kept, Boundary boundary) {
    SavedTypes types = new SavedTypes(boundary.ownClasses());
    try {
      List<Capture> captures =
          roots.stream().map(root -> Capture.of(root, kept.apply(root), boundary, true)).toList();
      return new SavedState(ofPlugins, captures, false, types, boundary.whyNamesAreMissing());
    } catch (SaveRefusedException e) {
      return new SavedState(ofPlugins, List.of(), false, types, e.reason);
    } catch (OutOfMemoryError e) {
      return new SavedState(ofPlugins, List.of(), false, types, SaveRefusedException.NO_MEMORY);
    }
  }

  /** Parses a body that is not trusted. Any thread may call it. */
  public static SavedState decode(byte[] body) throws IOException {
    SaveInput in = new SaveInput(body);
    SaveReader reader = new SaveReader(in);
    List<Capture> captures = new ArrayList<>();
    for (Node.Instance root : reader.read()) {
      captures.add(Capture.fromFile(root, reader.nodeCount()));
    }
    return new SavedState(in.ofPlugins, captures, reader.hasNamedHandles(), null, null);
  }

  @Override
  public boolean isOfPlugins() {
    return ofPlugins;
  }

  /** Whether it came from a file, which is the only kind that can be restored. */
  public boolean isDecoded() {
    return types == null;
  }

  /** Whether it was decoded and refers to a handle by name. */
  public boolean namesHandles() {
    return namesHandles;
  }

  /** Decodes the bytes again, so that nothing is written that a load would refuse. */
  @Override
  public Encoded encode() throws IOException {
    if (types == null) {
      throw new UsageException("a snapshot that was decoded cannot be encoded");
    } else if (refusal != null) {
      throw new IOException(refusal);
    }
    Encoded encoded =
        new SaveWriter(types).write(ofPlugins, captures.stream().map(Capture::root).toList());
    decode(encoded.bytes());
    return encoded;
  }

  /**
   * The state that a bundle's plugins start from to resume this save.
   *
   * @param running the state that they have now, by class name
   */
  public Map<String, Capture> resuming(Map<String, Capture> running) {
    requireDecoded();
    Map<String, Capture> state = new LinkedHashMap<>(running);
    for (Capture saved : captures) {
      boolean isOnly = captures.size() == 1 && running.size() == 1;
      String name = isOnly ? running.keySet().iterator().next() : saved.root().shape().name();
      Capture now = running.get(name);
      if (now != null) {
        state.put(name, saved.withHandlesOf(now));
      }
    }
    return state;
  }

  /**
   * Sets the marked fields of an object.
   *
   * @param plugin leads to the classes that were renamed
   */
  public Restored restoreInto(Object target, Class<?> plugin, Boundary boundary) {
    requireDecoded();
    Layout layout = markedFields(target);
    try {
      Capture saved = captures.get(0).withHandlesOf(Capture.of(target, layout, boundary, false));
      return new Restored(
          true, saved.restoreInto(target, layout, Survey.of(plugin, boundary), boundary));
    } catch (SaveRefusedException e) {
      return new Restored(false, List.of(String.valueOf(e.getMessage())));
    } catch (OutOfMemoryError e) {
      return new Restored(false, List.of("it has " + SaveRefusedException.NO_MEMORY));
    }
  }

  private void requireDecoded() {
    if (!isDecoded()) {
      throw new UsageException("only a snapshot that was decoded can be restored");
    }
  }

  private static Layout markedFields(Object object) {
    Class<?> type = object.getClass();
    Layout layout = Layout.ofMarked(type);
    if (type.isRecord() || layout.fields.isEmpty()) {
      String why = type.isRecord() ? " is a record" : " has no field that is marked @Keep";
      throw new UsageException(
          type.getName() + why + "; put what is to be saved in a @Keep field of a class");
    }
    return layout;
  }
}
