package dev.keel.benchmarks.probe;

import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;

/** Says, once a frame has been presented, that the code of a new edit drew it. */
public final class EditProbe implements Plugin {
  private int shown;

  @Override
  public void start(PluginContext context) {
    context.on(
        Phase.FRAME_END,
        Integer.MIN_VALUE,
        delta -> {
          int edit = Integer.getInteger("edit", 0);
          if (edit != shown) {
            shown = edit;
            System.out.println("showing " + edit);
          }
        });
  }
}
