package dev.keel.assets;

import com.typesafe.config.Config;
import dev.keel.api.OptionalService;
import dev.keel.api.draw.DrawList;
import dev.keel.api.render.Deadline;
import dev.keel.api.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What the bundle does in each frame. With nothing to load it allocates nothing. */
final class Pipeline implements Deadline {
  private static final int MOST_AUTOMATIC_WORKERS = 4;

  private final LoadJob.Tools tools;
  private final Loads loads;
  private final Changes changes;
  private final TextureStock textures;
  private final Messages messages;
  private final OptionalService<Renderer> renderer;
  private final DrawList list;
  private final Consumer<Entry> remakeLater;
  private final List<Entry> undrawable = new ArrayList<>();
  private boolean fixedStep;
  private long budget;
  private long ends;

  Pipeline(
      LoadJob.Tools tools,
      Loads loads,
      Changes changes,
      TextureStock textures,
      Messages messages,
      OptionalService<Renderer> renderer,
      DrawList list) {
    this.tools = tools;
    this.loads = loads;
    this.changes = changes;
    this.textures = textures;
    this.messages = messages;
    this.renderer = renderer;
    this.list = list;
    remakeLater = entry -> loads.remake(entry, false);
  }

  void configure(Config settings) {
    fixedStep = settings.getBoolean("loop.fixedStep");
    Config own = settings.getConfig("assets");
    budget = Math.round(own.getDouble("uploadBudget") * 1e6);
    changes.watch(own.getBoolean("reload"));
    textures.wipeAfterUpload(own.getBoolean("wipe"));
    int spare = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
    boolean automatic = own.getString("workers").equals("auto");
    tools
        .workers()
        .limit(automatic ? Math.min(MOST_AUTOMATIC_WORKERS, spare) : own.getInt("workers"));
  }

  /** Before all else in a frame: the only time at which loads end by themselves. */
  void begin() {
    ends = System.nanoTime() + budget;
    if (renderer.isPresent()) {
      tools.pictures().aimAt(renderer.get().textureSupport());
    }
    changes.followBundles();
    loads.sweep();
    changes.followFiles();
    if (fixedStep) {
      loads.finishAll();
    }
    loads.advance(this);
    textures.audit(this, remakeLater);
    // A command may take a screenshot of the last frame, with a renderer that has never seen it.
    makeDrawable();
    tools.workers().wake();
    messages.flush(loads.isIdle());
  }

  /** After the frame has been recorded, and before the renderer reads it. */
  void beforeRender() {
    textures.showFrames();
    makeDrawable();
    changes.followFiles();
    tools.workers().wake();
  }

  @Override
  public boolean hasPassed() {
    return System.nanoTime() - ends >= 0;
  }

  /** A new renderer shows the same frame as the old one would have, however long that takes. */
  private void makeDrawable() {
    // A second round, as the first may only finish a reload that fails.
    for (int round = 0; round < 2; round++) {
      for (int slot = 0; slot < list.textureCount(); slot++) {
        Entry entry = textures.undrawable(list.texture(slot));
        if (entry != null) {
          undrawable.add(entry);
          loads.remake(entry, true);
        }
      }
      if (undrawable.isEmpty()) {
        return;
      }
      // The workers start at the other end of the list.
      tools.workers().wake();
      undrawable.forEach(loads::finish);
      undrawable.clear();
    }
  }
}
