package dev.keel.kernel;

import com.typesafe.config.Config;
import dev.keel.api.Phase;
import dev.keel.kernel.loop.FrameClock;
import dev.keel.kernel.loop.FramePacer;
import dev.keel.kernel.loop.ScratchArena;
import dev.keel.kernel.plugin.FrameProfile;
import dev.keel.kernel.plugin.Schedule;
import dev.keel.kernel.plugin.Stage;
import dev.keel.kernel.plugin.Tenants;
import dev.keel.kernel.plugin.Watchdog;
import dev.keel.kernel.settings.LiveSettings;
import dev.keel.kernel.swap.Swaps;
import org.jspecify.annotations.Nullable;

/** One frame after another, and what happens between them. */
final class FrameLoop {
  private final FrameClock clock;
  private final FramePacer pacer;
  private final Watchdog watchdog;
  private final LiveSettings settings;
  private final Tenants tenants;
  private final Swaps swaps;
  private final Stage stage;
  private final ScratchArena scratch;
  private @Nullable Config configured;
  private long frameLimit;

  FrameLoop(
      FrameClock clock,
      FramePacer pacer,
      Watchdog watchdog,
      LiveSettings settings,
      Tenants tenants,
      Swaps swaps,
      Stage stage,
      ScratchArena scratch) {
    this.scratch = scratch;
    this.clock = clock;
    this.pacer = pacer;
    this.watchdog = watchdog;
    this.settings = settings;
    this.tenants = tenants;
    this.swaps = swaps;
    this.stage = stage;
    configure();
  }

  /** Whether {@code loop.frames} allows another frame. */
  boolean hasFramesLeft() {
    return frameLimit < 0 || clock.frame() < frameLimit;
  }

  /** Runs the boundary before a frame, and the frame. After warm-up it allocates nothing. */
  void frame() throws InterruptedException {
    pacer.await();
    FrameProfile profile = tenants.profile();
    profile.beginFrame();
    scratch.beginFrame();
    // A plugin may have left the flag set, which would end every wait at once.
    Thread.interrupted();
    settings.update();
    tenants.settle();
    if (!tenants.restarts().continueTrial()) {
      swaps.advance();
      tenants.restarts().advance();
    }
    configure();
    tenants.runPending();
    tenants.settle();

    Schedule schedule = tenants.schedule();
    int steps = clock.beginFrame(System.nanoTime());
    float delta = clock.delta();
    profile.chargeKernel();
    schedule.run(Phase.INPUT, delta);
    for (int i = 0; i < steps; i++) {
      schedule.run(Phase.FIXED_UPDATE, clock.fixedDelta());
    }
    schedule.run(Phase.UPDATE, delta);
    stage.drawList().clear();
    stage.canvas().reset();
    schedule.run(Phase.DRAW, delta);
    schedule.run(Phase.RENDER, delta);
    schedule.run(Phase.FRAME_END, delta);
    profile.endFrame();
    clock.endFrame();
  }

  @SuppressWarnings("ReferenceEquality") // The settings are the same object until they change.
  private void configure() {
    Config now = settings.current();
    if (now != configured) {
      configured = now;
      Config loop = now.getConfig("loop");
      clock.configure(loop);
      pacer.configure(loop);
      scratch.configure(loop);
      watchdog.configure(loop);
      frameLimit = loop.getLong("frames");
    }
  }
}
