package dev.keel.api;

/** The parts of a frame, in order. Swaps and settings changes happen before the first. */
public enum Phase {
  /** Devices are polled and console commands run. */
  INPUT,
  /** Runs zero or more times a frame, always with the same delta. */
  FIXED_UPDATE,
  /** Runs once a frame, with the clamped and scaled time since the last one. */
  UPDATE,
  /** The frame is recorded; see {@link PluginContext#onDraw}. */
  DRAW,
  /** The current renderer draws what was recorded, and presents it. */
  RENDER,
  /** Deferred changes are applied. */
  FRAME_END
}
