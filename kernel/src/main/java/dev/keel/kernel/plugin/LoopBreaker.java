package dev.keel.kernel.plugin;

import dev.keel.kernel.jar.Draft;
import dev.keel.kernel.osgi.Revision;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.stream.Stream;

/** Ends one call on the frame thread, by making the loops of a {@link Draft} throw during it. */
final class LoopBreaker implements Runnable {
  /** An error, so that a game's own {@code catch (Exception e)} lets it through. */
  private static final class EndlessLoop extends Error {
    private static final long serialVersionUID = 1;

    EndlessLoop() {
      super("it was ended for the new version");
      setStackTrace(
          Stream.of(getStackTrace())
              .dropWhile(frame -> !frame.getClassName().equals(Draft.LOOP_GUARD))
              .skip(1)
              .toArray(StackTraceElement[]::new));
    }
  }

  private final Supervisor supervisor;
  private final long call;

  private LoopBreaker(Supervisor supervisor, long call) {
    this.supervisor = supervisor;
    this.call = call;
  }

  static boolean canBreak(Tenant tenant) {
    Revision revision = tenant.revision();
    return revision != null && revision.image().code().classes().contains(Draft.LOOP_GUARD);
  }

  /**
   * @param call as {@link Supervisor#calls} counts
   */
  static void arm(Tenant tenant, Supervisor supervisor, long call) {
    Revision revision = tenant.revision();
    if (revision == null || !canBreak(tenant)) {
      return;
    }
    try {
      Class<?> guard = Class.forName(Draft.LOOP_GUARD, true, revision.loader());
      MutableCallSite site = (MutableCallSite) guard.getField("SITE").get(null);
      site.setTarget(
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(new LoopBreaker(supervisor, call)));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the loop guard is not the one that keel dev adds", e);
    }
  }

  @Override
  public void run() {
    if (supervisor.calls() == call && Thread.currentThread().equals(supervisor.frameThread())) {
      throw new EndlessLoop();
    }
  }
}
