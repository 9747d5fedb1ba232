package dev.keel.assets;

import dev.keel.api.OptionalService;
import dev.keel.api.draw.Playback;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.TextureData;
import dev.keel.api.render.Deadline;
import dev.keel.api.render.Renderer;
import dev.keel.assets.texture.Placeholder;
import dev.keel.assets.texture.Reel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The textures that are assets: what each shows, and whether its pixels are in memory, on the
 * device or both. Frame thread only.
 */
final class TextureStock {
  /** How many textures are compared with the renderer's copies in a frame. */
  private static final int AUDITED = 16;

  private final OptionalService<Renderer> renderer;
  private final Map<Texture, Entry> byTexture = new HashMap<>();
  private final List<Entry> all = new ArrayList<>();
  private final List<Entry> animated = new ArrayList<>();

  /** Renderers are asked nothing between frames, where a call would wake one on standby. */
  private final Deque<TextureData> unwanted = new ArrayDeque<>();

  private boolean wipes = true;
  private boolean shrunk;
  private int cursor;

  TextureStock(OptionalService<Renderer> renderer) {
    this.renderer = renderer;
  }

  void wipeAfterUpload(boolean wipes) {
    this.wipes = wipes;
  }

  /** Does nothing unless the entry is a texture. */
  void add(Entry entry) {
    if (entry.texture != null) {
      byTexture.put(entry.texture, entry);
      all.add(entry);
      noteAnimation(entry);
    }
  }

  void remove(Entry entry) {
    if (entry.texture != null) {
      replace(entry, List.of(), Entry.blank(entry.key));
      byTexture.remove(entry.texture);
      shrunk = true;
    }
  }

  @Nullable Entry entryOf(Texture texture) {
    return byTexture.get(texture);
  }

  void show(Entry entry, Reel reel) {
    Playback playback = Objects.requireNonNull(entry.texture).playback();
    playback.setFrames(reel.delays(), reel.plays());
    replace(entry, reel.frames(), reel.frames().get(playback.frame()));
  }

  void showPlaceholder(Entry entry) {
    replace(entry, List.of(), Placeholder.named(entry.key.uri()));
  }

  /** Has the renderer free its copies. */
  void release(List<TextureData> frames) {
    unwanted.addAll(frames);
  }

  /** Sends pictures to the renderer, wipes them, and returns whether all are through. */
  boolean upload(List<TextureData> frames, Deadline deadline) {
    boolean worked = false;
    boolean through = true;
    for (int i = 0; i < frames.size() && renderer.isPresent(); i++) {
      TextureData frame = frames.get(i);
      if (!frame.isWiped() && !renderer.get().holds(frame)) {
        if (worked && deadline.hasPassed()) {
          return false;
        }
        through &= renderer.get().upload(frame, deadline);
        worked = true;
      }
      if (wipes && !frame.isLasting() && renderer.get().holds(frame)) {
        frame.wipe();
      }
    }
    return through;
  }

  /** Lets animations play. */
  void play(float delta) {
    for (int i = 0; i < animated.size(); i++) {
      Objects.requireNonNull(animated.get(i).texture).playback().advance(delta);
    }
  }

  /** Shows the frame at which each animation stands. */
  void showFrames() {
    for (int i = 0; i < animated.size(); i++) {
      Entry entry = animated.get(i);
      Texture texture = Objects.requireNonNull(entry.texture);
      texture.setData(entry.frames.get(texture.playback().frame()));
    }
  }

  /**
   * Looks at a few textures, so that a new renderer gets them all before they are drawn.
   *
   * @param lost is given those whose pixels have to be made again
   */
  void audit(Deadline deadline, Consumer<Entry> lost) {
    if (shrunk) {
      shrunk = false;
      all.removeIf(entry -> !byTexture.containsKey(entry.texture));
    }
    for (TextureData data = unwanted.poll(); data != null; data = unwanted.poll()) {
      if (renderer.isPresent()) {
        renderer.get().release(data);
      }
    }
    for (int left = Math.min(AUDITED, all.size()); left > 0 && !deadline.hasPassed(); left--) {
      cursor %= all.size();
      Entry entry = all.get(cursor);
      if (hasLostFrames(entry)) {
        lost.accept(entry);
      } else if (!upload(entry.frames, deadline) && deadline.hasPassed()) {
        return;
      }
      cursor++;
    }
  }

  /** The entry of a texture that the renderer cannot draw until it is made again, or null. */
  @Nullable Entry undrawable(Texture texture) {
    if (texture.data().isLasting() || !isLost(texture.data())) {
      return null;
    }
    Entry entry = byTexture.get(texture);
    return entry == null || entry.frames.isEmpty() ? null : entry;
  }

  private boolean hasLostFrames(Entry entry) {
    for (int i = 0; i < entry.frames.size(); i++) {
      if (isLost(entry.frames.get(i))) {
        return true;
      }
    }
    return false;
  }

  private boolean isLost(TextureData data) {
    return renderer.isPresent()
        && !renderer.get().holds(data)
        && !renderer.get().textureSupport().takes(data);
  }

  private void replace(Entry entry, List<TextureData> frames, TextureData shown) {
    Texture texture = Objects.requireNonNull(entry.texture);
    unwanted.add(texture.data());
    release(entry.frames);
    if (entry.frames.size() > 1) {
      animated.remove(entry);
    }
    entry.frames = frames;
    texture.setData(shown);
    noteAnimation(entry);
  }

  private void noteAnimation(Entry entry) {
    if (entry.frames.size() > 1) {
      animated.add(entry);
    }
  }
}
