package dev.keel.tools;

/** Hears how long work is getting on. */
public interface Progress {
  /** Says nothing. */
  Progress SILENT = step -> {};

  /** A step begins, such as "Linking the runtime", and the one before it has ended. */
  void step(String step);

  /** The step has done so many of its parts. */
  default void count(long done, long total) {}
}
