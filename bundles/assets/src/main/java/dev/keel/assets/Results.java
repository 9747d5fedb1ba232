package dev.keel.assets;

import com.typesafe.config.Config;
import dev.keel.api.Contribution;
import dev.keel.api.Owner;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.draw.Texture;
import dev.keel.api.host.Engine;
import dev.keel.api.host.InstalledJar;
import dev.keel.assets.texture.Reel;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows the end of a load in the asset's handle, and has it told. Frame thread only. */
final class Results {
  private final Catalog catalog;
  private final TextureStock textures;
  private final Messages messages;
  private final Engine engine;

  Results(Catalog catalog, TextureStock textures, Messages messages, Engine engine) {
    this.catalog = catalog;
    this.textures = textures;
    this.messages = messages;
    this.engine = engine;
  }

  /** Whether a value of this type cannot hold objects of a bundle's classes. */
  static boolean outlivesSwaps(Class<?> type) {
    return type.isArray()
        ? outlivesSwaps(type.getComponentType())
        : type.isPrimitive()
            || type == String.class
            || type == Config.class
            || (type.getName().startsWith("dev.keel.api.") && !type.isInterface());
  }

  void succeed(LoadJob job) {
    Entry entry = job.entry;
    Object value = Objects.requireNonNull(job.value);
    Contribution<AssetLoader<?>> loader = Objects.requireNonNull(job.decoding.loader());
    boolean again = entry.state() != Asset.State.LOADING;
    entry.maker = job.outlivesSwaps ? null : ownerNamed(loader.owner());

    show(entry, value);
    if (!job.remake) {
      entry.control.setSource(job.source);
      markReady(entry);
      if (again) {
        messages.reloaded(entry);
      }
    } else if (entry.texture == null) {
      String problem = entry.fileProblem == null ? entry.asset().problem() : entry.fileProblem;
      if (problem == null) {
        markReady(entry);
      } else {
        messages.tell(entry, Asset.State.READY, problem);
      }
    }
  }

  /** Sets a value that came from code. */
  void add(Entry entry, Object value, Owner adder) {
    entry.adder = adder;
    entry.maker = null;
    entry.stamps = Map.of();
    entry.control.setSource(Map.of());
    show(entry, value);
    markReady(entry);
  }

  /**
   * Notes a failed load.
   *
   * @param remake whether it was of the last good bytes
   * @return whether those bytes are still to be tried, for want of a value
   */
  boolean fail(Entry entry, String problem, boolean remake) {
    if (!remake && entry.canFallBack()) {
      entry.fileProblem = problem;
      return true;
    } else if (remake || entry.state() == Asset.State.LOADING) {
      if (entry.texture == null) {
        entry.control.setValue(null, null);
      } else {
        textures.showPlaceholder(entry);
      }
      catalog.settle(entry);
      messages.tell(
          entry, Asset.State.FAILED, Objects.requireNonNullElse(entry.fileProblem, problem));
    } else {
      messages.suspect(entry, problem);
    }
    return false;
  }

  /** Takes away a value whose classes have gone. */
  void outdate(Entry entry) {
    entry.maker = null;
    entry.control.setValue(null, null);
    entry.control.setState(Asset.State.LOADING, entry.asset().problem());
  }

  void unload(Entry entry) {
    messages.withdraw(entry);
    textures.remove(entry);
    catalog.remove(entry);
    entry.control.setSource(Map.of());
    entry.control.setValue(null, null);
    entry.control.setState(Asset.State.RELEASED, null);
  }

  private void markReady(Entry entry) {
    messages.withdraw(entry);
    catalog.settle(entry);
    entry.control.setState(Asset.State.READY, null);
  }

  private void show(Entry entry, Object value) {
    if (value instanceof Reel reel) {
      textures.show(entry, reel);
    } else if (entry.texture != null && value instanceof Texture other) {
      textures.show(entry, Reel.still(other.data()));
    } else {
      entry.control.setValue(value, entry.maker);
    }
  }

  private @Nullable Owner ownerNamed(String name) {
    return engine.jars().stream()
        .map(InstalledJar::owner)
        .filter(owner -> owner.name().equals(name))
        .findFirst()
        .orElse(null);
  }
}
