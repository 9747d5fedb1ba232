package dev.keel.api.assets;

import dev.keel.api.Owner;
import dev.keel.api.UsageException;
import dev.keel.api.state.Handle;
import dev.keel.api.state.Pending;
import java.nio.ByteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A stable handle to what a file holds. A reload changes the value and keeps the handle.
 *
 * <p>Frame thread only. A swap carries it by reference, and a save by its URI.
 *
 * @param <T> the value's type
 */
public final class Asset<T> implements Pending {
  /** Where an asset stands. */
  public enum State {
    /** Its first load is under way. */
    LOADING,
    /** It has a value: the last good one, if the file has gone bad since. */
    READY,
    /** No load has worked so far. The file is still watched. */
    FAILED,
    /** Its last reference was released. Loading the file again gives another handle. */
    RELEASED
  }

  private final String uri;
  private final String typeName;
  private State state = State.LOADING;
  private @Nullable Object value;
  private @Nullable String problem;
  private @Nullable Owner maker;
  private long makerStarts;
  private int revision;

  private Asset(String uri, String typeName) {
    this.uri = uri;
    this.typeName = typeName;
  }

  /** The file's URI, with its scheme. */
  public String uri() {
    return uri;
  }

  public State state() {
    return isOutdated() ? State.LOADING : state;
  }

  public boolean isReady() {
    return state() == State.READY;
  }

  @Override
  public boolean isDone() {
    return state() != State.LOADING;
  }

  /** Why the latest load or reload failed, or null if it did not. */
  @Override
  public @Nullable String problem() {
    return problem;
  }

  /** The number of good loads so far. It grows with each reload. */
  public int revision() {
    return revision;
  }

  /**
   * The value. A texture is always there, and always the same object.
   *
   * @throws UsageException if there is none yet, with the reason
   */
  @SuppressWarnings("unchecked") // Its control sets only values of its type.
  public T get() {
    if (value == null || isOutdated()) {
      throw new UsageException(
          switch (state()) {
            case FAILED -> String.valueOf(problem);
            case RELEASED -> uri + " has been released";
            default -> uri + " is still loading; ask isReady first, or use orElse or Assets.await";
          });
    }
    return (T) value;
  }

  /** The value, or {@code fallback} while there is none. */
  public T orElse(T fallback) {
    return value == null || isOutdated() ? fallback : get();
  }

  @Override
  public String toString() {
    return uri + " as " + typeName;
  }

  private boolean isOutdated() {
    return maker != null && maker.starts() != makerStarts;
  }

  /**
   * For the provider of {@link Assets}: makes a handle, and is the only way to change it.
   *
   * @param <T> the value's type
   */
  public static final class Control<T> implements Handle {
    private final Asset<T> asset;
    private Map<String, ByteBuffer> source = Map.of();

    /** Makes a handle that is loading. */
    public Control(String uri, String typeName) {
      asset = new Asset<>(uri, typeName);
    }

    public Asset<T> asset() {
      return asset;
    }

    /**
     * Sets the value, or takes it away.
     *
     * @param maker the bundle whose next start outdates the value, if there is one
     */
    public void setValue(@Nullable T value, @Nullable Owner maker) {
      asset.value = value;
      asset.maker = maker;
      asset.makerStarts = maker == null ? 0 : maker.starts();
    }

    /** The files that the value was made from, by URI. */
    public Map<String, ByteBuffer> source() {
      return source;
    }

    public void setSource(Map<String, ByteBuffer> source) {
      this.source = Map.copyOf(source);
    }

    /** Sets the state. {@code READY} with no problem counts as a revision. */
    public void setState(State state, @Nullable String problem) {
      asset.state = state;
      asset.problem = problem;
      if (state == State.READY && problem == null) {
        asset.revision++;
      }
    }
  }
}
