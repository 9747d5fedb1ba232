package dev.keel.ui.input;

/** What became of an event. */
enum Outcome {
  /** It is the game's. */
  PASSED,
  TAKEN,
  /** Nothing was done, because earlier input has to reach its widget first. */
  LATER
}
