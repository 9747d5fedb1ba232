package dev.keel.api.host;

import java.util.List;

/** A service that is there only under {@code keel dev}. Only the kernel implements it. */
public interface Development {
  /** Whether the bundle of this name is the project. Frame thread only. */
  boolean isProject(String bundle);

  /**
   * What keeps the saved source from running: a compile error, an exception or a refusal. The first
   * line is a heading. It is empty if all is well, and the same object until it changes. Frame
   * thread only.
   */
  String problem();

  /**
   * The lines to show under an exception's message: its stack and its causes, without the engine's
   * frames below the last plugin's.
   */
  List<String> trace(Throwable thrown);
}
