package dev.keel.kernel.log;

import java.util.ArrayList;
import java.util.List;

/** Stack traces as the author of a plugin wants to read them. */
public final class Traces {
  private static final int MAX_FRAMES = 24;

  private Traces() {}

  /** The lines that go under the exception's own description. */
  public static List<String> of(Throwable thrown) {
    List<String> lines = new ArrayList<>();
    List<Throwable> chain = Text.causes(thrown);
    for (int i = 0; i < chain.size(); i++) {
      if (i > 0) {
        lines.add("  caused by " + Text.line(Text.safely(chain.get(i))));
      }
      StackTraceElement[] stack = chain.get(i).getStackTrace();
      int depth = depthOfInterest(stack);
      for (int frame = 0; frame < Math.min(depth, MAX_FRAMES); frame++) {
        lines.add("    at " + Text.line(describe(stack[frame])));
      }
      if (depth > MAX_FRAMES) {
        lines.add("    and " + Text.count(depth - MAX_FRAMES, "more frame"));
      }
    }
    return lines;
  }

  /** Down to the last frame of a game or mod, or else of any bundle, or else all of it. */
  private static int depthOfInterest(StackTraceElement[] stack) {
    int lastOfBundle = 0;
    for (int i = stack.length - 1; i >= 0; i--) {
      if (stack[i].getModuleName() == null && !"app".equals(stack[i].getClassLoaderName())) {
        if (!stack[i].getClassName().startsWith("dev.keel.")) {
          return i + 1;
        }
        lastOfBundle = Math.max(lastOfBundle, i + 1);
      }
    }
    return lastOfBundle > 0 ? lastOfBundle : stack.length;
  }

  /** The form that IDEs turn into a link. */
  private static String describe(StackTraceElement frame) {
    return new StackTraceElement(
            frame.getClassName(), frame.getMethodName(), frame.getFileName(), frame.getLineNumber())
        .toString();
  }
}
