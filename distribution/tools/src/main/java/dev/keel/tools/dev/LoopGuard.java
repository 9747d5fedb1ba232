package dev.keel.tools.dev;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;

/**
 * Is copied into a draft, whose loops call it once a turn. It does nothing until the kernel gives
 * the site another target, so the optimising compiler leaves the call out until then.
 *
 * @see dev.keel.kernel.jar.Draft#LOOP_GUARD
 */
public final class LoopGuard {
  public static final MutableCallSite SITE =
      new MutableCallSite(MethodHandles.empty(MethodType.methodType(void.class)));

  private static final MethodHandle TARGET = SITE.dynamicInvoker();

  private LoopGuard() {}

  public static void turn() throws Throwable {
    TARGET.invokeExact();
  }
}
