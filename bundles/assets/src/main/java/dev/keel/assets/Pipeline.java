package dev.keel.assets;

import com.typesafe.config.Config;
import dev.keel.api.OptionalService;
import dev.keel.api.draw.DrawList;
import dev.keel.api.render.Deadline;
import dev.keel.api.render.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the bundle does in each frame. With nothing to load it allocates nothing. */
final class Pipeline implements Deadline {
  private static final int MOST_AUTOMATIC_WORKERS = 4;

  /** By now start-up no longer needs the processor. */
  private static final int REHEARSAL_FRAME = 30;

  private final LoadJob.Tools tools;
  private final Loads loads;
  private final Turnover turnover;
  private final Edits edits;
  private final TextureStock textures;
  private final Messages messages;
  private final OptionalService<Renderer> renderer;
  private final DrawList list;
  private final Consumer<Entry> remakeLater;
  private final List<Entry> undrawable = new ArrayList<>();
  private @Nullable Job rehearsal;
  private int frames;
  private boolean fixedStep;
  private long budget;
  private long ends;

  Pipeline(Parts parts, OptionalService<Renderer> renderer, DrawList list) {
    tools = parts.tools();
    loads = parts.loads();
    turnover = parts.turnover();
    edits = new Edits(tools, loads);
    textures = parts.textures();
    messages = parts.messages();
    this.renderer = renderer;
    this.list = list;
    remakeLater = entry -> loads.remake(entry, false);
  }

  void configure(Config settings) {
    fixedStep = settings.getBoolean("loop.fixedStep");
    Config own = settings.getConfig("assets");
    budget = Math.round(own.getDouble("uploadBudget") * 1e6);
    edits.watch(own.getBoolean("reload"));
    textures.wipeAfterUpload(own.getBoolean("wipe"));
    int spare = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
    boolean automatic = own.getString("workers").equals("auto");
    tools
        .workers()
        .limit(automatic ? Math.min(MOST_AUTOMATIC_WORKERS, spare) : own.getInt("workers"));
  }

  /** Has a job run soon, unless real loads warm the code up first or no frame has to be smooth. */
  void rehearseIfIdle(Job job) {
    rehearsal = job;
  }

  /** Before all else in a frame: the only time at which loads end by themselves. */
  void begin() {
    ends = System.nanoTime() + budget;
    if (renderer.isPresent()) {
      tools.pictures().aimAt(renderer.get().textureSupport());
    }
    turnover.follow();
    if (fixedStep) {
      loads.sweep(Deadline.NONE);
      edits.followAtOnce();
      loads.finishAll();
    } else {
      loads.sweep(this);
      edits.follow();
    }
    if (rehearsal != null && ++frames == REHEARSAL_FRAME) {
      if (!fixedStep && tools.catalog().all().isEmpty()) {
        tools.workers().submit(rehearsal, false);
      }
      rehearsal = null;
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
    if (!fixedStep) {
      edits.follow();
    }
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
