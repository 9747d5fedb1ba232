package dev.keel.states;

import dev.keel.api.UsageException;
import dev.keel.api.draw.Canvas;
import dev.keel.api.states.Job;
import dev.keel.api.states.runner.StackStorage;
import dev.keel.api.states.runner.StateRunner;
import dev.keel.api.states.runner.Work;

/** A frame of a stack, phase by phase. */
final class Runner implements StateRunner {
  /** One phase. Each is made once, so that a frame allocates nothing. */
  private interface Part {
    void run(StackStorage stack, float delta);
  }

  private final Entrance entrance;
  private final Tasks tasks;
  private final Events events;
  private final Screens screens;
  private final Part beginning;
  private final Part stepping = Runner::fixedTick;
  private final Part updating = this::tickAndHear;
  private final Part ending = (stack, delta) -> finishFrame(stack);

  Runner(Entrance entrance, Tasks tasks, Events events, Screens screens) {
    this.entrance = entrance;
    this.tasks = tasks;
    this.events = events;
    this.screens = screens;
    beginning = (stack, delta) -> entrance.advance(stack);
  }

  @Override
  public void resume(StackStorage stack) {
    Ledger.adoptLoaded(stack);
    Changes.repair(stack);
    run((resumed, delta) -> entrance.rewire(resumed), stack, 0);
  }

  @Override
  public void beginFrame(StackStorage stack) {
    run(beginning, stack, 0);
  }

  @Override
  public void step(StackStorage stack, float delta) {
    run(stepping, stack, delta);
  }

  @Override
  public void update(StackStorage stack, float delta) {
    run(updating, stack, delta);
  }

  @Override
  public void draw(StackStorage stack, Canvas canvas) {
    try {
      screens.draw(stack, canvas);
    } catch (UsageException refusal) {
      throw Traces.withoutThisBundle(refusal);
    }
  }

  @Override
  public void endFrame(StackStorage stack) {
    run(ending, stack, 0);
  }

  @Override
  public void quit(StackStorage stack) {
    // There is no later frame in which to go on, so one bad exit must not skip the others.
    while (!stack.entries.isEmpty()) {
      try {
        Changes.exitTop(stack);
      } catch (RuntimeException | Error thrown) {
        Traces.blame(stack, thrown);
      }
    }
  }

  @Override
  public void begin(StackStorage stack, Work work, Job<?> job, boolean lasting) {
    tasks.begin(stack, work, job, lasting);
  }

  private static void run(Part part, StackStorage stack, float delta) {
    try {
      part.run(stack, delta);
    } catch (UsageException refusal) {
      throw Traces.withoutThisBundle(refusal);
    }
  }

  private static void fixedTick(StackStorage stack, float delta) {
    for (int i = Reach.TICKS.lowest(stack); i < stack.entries.size(); i++) {
      if (stack.entries.get(i).running) {
        stack.entries.get(i).state.fixedTick(delta);
      }
    }
  }

  private void tickAndHear(StackStorage stack, float delta) {
    // Asked once, so that no state gets one half of a frame without the other.
    int lowest = Reach.TICKS.lowest(stack);
    tick(stack, lowest, delta / 2);
    events.deliver(stack);
    tick(stack, lowest, delta / 2);
  }

  private static void tick(StackStorage stack, int lowest, float delta) {
    for (int i = lowest; i < stack.entries.size(); i++) {
      if (stack.entries.get(i).running) {
        stack.entries.get(i).state.tick(delta);
      }
    }
  }

  private void finishFrame(StackStorage stack) {
    int sentBefore = stack.sent.size();
    Changes.apply(stack);
    entrance.advance(stack);
    Ledger.sweep(stack);
    // What an exit or init has just sent has to arrive after the changes that it has asked for.
    for (int due = stack.changes.isEmpty() ? stack.sent.size() : sentBefore; due > 0; due--) {
      stack.events.add(stack.sent.remove());
    }
  }
}
