package dev.keel.api;

import com.typesafe.config.Config;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One version of a plugin's link to the engine.
 *
 * <p>All that is registered here is revoked when the version leaves. Callbacks run on the frame
 * thread, by falling priority, then bundle name, then order of registration. One that throws
 * suspends the plugin with its state kept.
 *
 * <p>Any thread may call these methods, except where one says otherwise. Registrations take effect
 * between frames. Only Keel implements this interface.
 */
public interface PluginContext {
  /** The bundle's name, as {@code k.list} shows it. */
  String name();

  /** The bundle as the owner of resources, which outlive this version. */
  Owner owner();

  /** Whether an earlier version ran, so that the {@link Keep} fields hold its state. */
  boolean isResuming();

  /** The engine's time. */
  Clock clock();

  // The frame

  /** Runs {@code step} in a phase of every frame, before callbacks of lower priority. */
  Registration on(Phase phase, int priority, Step step);

  /** Runs {@code step} once a frame. */
  default Registration onUpdate(Step step) {
    return on(Phase.UPDATE, 0, step);
  }

  /** Runs {@code step} at the constant rate of {@code loop.stepRate}, whatever the frame rate. */
  default Registration onFixedUpdate(Step step) {
    return on(Phase.FIXED_UPDATE, 0, step);
  }

  /** Records part of every frame. The canvas arrives in its default state. */
  Registration onDraw(Consumer<Canvas> drawing);

  /** The frame's description, for renderers and windows. It is one object for the whole run. */
  DrawList drawList();

  /** Runs {@code task} on the frame thread before the next frame, unless this version has left. */
  void post(Runnable task);

  // Services and contributions

  /**
   * Returns a stable reference to a service: every call reaches the provider that is current then.
   * Call it on the frame thread, normally first thing in {@link Plugin#start}.
   *
   * <p>While the service is absent the plugin waits: its callbacks do not run and what it published
   * is withdrawn. If {@code start} calls a service that is absent, it ends there, and runs again on
   * a new instance when the service arrives.
   *
   * @param service a public interface
   */
  <T> T require(Class<T> service);

  /** Like {@link #require}, but the plugin runs with or without the service. */
  <T> OptionalService<T> optional(Class<T> service);

  /**
   * Publishes a service or a contribution. {@link #require} reaches the one of highest rank, and
   * {@link #track} lists them all.
   *
   * @see Standby
   */
  <T> Publication publish(Class<T> type, T value, int rank);

  /** Publishes with rank 0. */
  default <T> Publication publish(Class<T> type, T value) {
    return publish(type, value, 0);
  }

  /** Follows all that any bundle publishes under {@code type}. Frame thread only. */
  <T> Published<T> track(Class<T> type);

  /**
   * Hands over what a contribution threw. The bundle that threw it is suspended, and the caller can
   * go on to the next contribution.
   */
  void blame(Throwable thrown);

  // Settings

  /** The settings as they are now, all layers merged. */
  Config settings();

  /** Calls {@code listener} at once, and between frames after every change. Frame thread only. */
  Registration onSettings(Consumer<Config> listener);

  // Life cycle

  /**
   * Returns a resource that outlives this version, creating it if no earlier version did. Frame
   * thread only.
   *
   * <p>The newest {@code closer} runs when the plugin is removed, when the engine ends, or when a
   * later version has proved itself without asking for the resource.
   *
   * @param name unique within this plugin
   * @param type a class of the JDK, the API or a library in {@code lib/}; the resource must not
   *     refer to objects of the plugin's own classes
   */
  <T> T retain(String name, Class<T> type, Supplier<T> creator, Consumer<T> closer);

  /**
   * Runs {@code task} once this version can no longer be rolled back, which is after the third
   * frame that it has run. Destructive migrations belong here.
   */
  Registration onProven(Runnable task);

  /** Runs {@code task} after the engine's last frame, while every plugin is still running. */
  Registration onQuit(Runnable task);

  /**
   * Runs {@code task} when this version leaves, even if its {@code start} failed. Tasks run after
   * {@link Plugin#stop}, the last registered first.
   */
  Registration onLeave(Runnable task);

  /** Tells the user something in one line on standard output, and logs it. */
  void notice(String message);
}
