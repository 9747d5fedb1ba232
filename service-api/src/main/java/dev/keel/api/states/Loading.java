package dev.keel.api.states;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.keel.api.UsageException;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.Assets;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.state.Pending;
import dev.keel.api.states.runner.Batch;
import dev.keel.api.states.runner.Entry;
import dev.keel.api.states.runner.StackStorage;
import dev.keel.api.states.runner.Work;
import dev.keel.api.store.StoreJob;
import java.util.Objects;

/**
 * A list of things that load together in the background: what a state preloads, or a background
 * load. It fails if any part does, except for a texture, which shows its placeholder, and what is
 * {@link #optional}.
 *
 * <p>Assets that are queued here are released when the state exits, after the next state has queued
 * its own, so that what both use stays loaded.
 *
 * <p>Frame thread only. It survives every swap.
 */
public final class Loading {
  private final StackStorage stack;
  private final Entry entry;
  private final Batch batch;

  /** For the {@link StateRunner}. A state is given one, or calls {@link State#loadInBackground}. */
  public Loading(StackStorage stack, Entry entry, Batch batch) {
    this.stack = stack;
    this.entry = entry;
    this.batch = batch;
  }

  /** Queues a texture. */
  public Texture texture(String uri) {
    return asset(uri, Texture.class).get();
  }

  /** Queues a texture with a sampling of its own. */
  public Texture texture(String uri, Sampling sampling) {
    Assets assets = assets();
    Texture texture = assets.texture(uri, sampling);
    optional(hold(Objects.requireNonNull(assets.assetOf(texture))));
    return texture;
  }

  /** Queues an asset of any type that {@link Assets#load} takes. */
  public <T> Asset<T> asset(String uri, Class<T> type) {
    return asset(uri, type, ConfigFactory.empty());
  }

  /** Queues an asset with options for its loader. */
  public <T> Asset<T> asset(String uri, Class<T> type, Config options) {
    Asset<T> asset = hold(assets().load(uri, type, options));
    return type == Texture.class ? optional(asset) : add(asset);
  }

  /**
   * Queues a slot of the {@link Store}. When the load ends, the {@code @Keep} fields of {@code
   * target} are set from it. A missing slot is no failure, and leaves them as they are.
   */
  public StoreJob restore(String slot, Object target) {
    checkOpen();
    StoreJob job = add(stack.link().store().read(slot));
    batch.reads.add(new Batch.Read(slot, job, Objects.requireNonNull(target, "target")));
    return job;
  }

  /** Waits for work that was begun elsewhere. */
  public <P extends Pending> P add(P pending) {
    checkOpen();
    batch.required.add(Objects.requireNonNull(pending, "pending"));
    return pending;
  }

  /** Waits for it, but goes on if it fails. It may have been queued here already. */
  public <P extends Pending> P optional(P pending) {
    checkOpen();
    batch.required.removeIf(Objects.requireNonNull(pending, "pending")::equals);
    batch.optional.add(pending);
    return pending;
  }

  /**
   * Runs the game's own code on a worker thread, from the next frame on. A swap of the game starts
   * it again, in the new code.
   *
   * @param name for messages
   */
  public <T> Task<T> task(String name, Job<T> job) {
    checkOpen();
    Work work = new Work(name);
    stack.link().runner.begin(stack, work, Objects.requireNonNull(job), batch != entry.preloaded);
    batch.tasks.add(work);
    return new Task<>(work);
  }

  /** How much is done, from 0 to 1. Each part counts the same. */
  public float progress() {
    return batch.progress();
  }

  private Assets assets() {
    checkOpen();
    return stack.link().assets();
  }

  private <T> Asset<T> hold(Asset<T> asset) {
    stack.link().hold(asset);
    entry.assets.add(asset);
    return asset;
  }

  private void checkOpen() {
    if (batch.ended) {
      throw new UsageException(
          "the load " + batch.name + " has ended; begin another with loadInBackground");
    }
  }
}
