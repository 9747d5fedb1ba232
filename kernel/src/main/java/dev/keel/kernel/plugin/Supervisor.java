package dev.keel.kernel.plugin;

import dev.keel.api.Plugin;
import dev.keel.api.ServiceUnavailableException;
import dev.keel.api.Step;
import dev.keel.api.UsageException;
import dev.keel.kernel.jar.JarCode;
import dev.keel.kernel.log.Text;
import dev.keel.kernel.osgi.Revision;
import dev.keel.kernel.service.Forwarder;
import dev.keel.kernel.service.Participant;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;

/**
 * Calls into bundles, knows whose code is running, and holds what is thrown against its thrower.
 */
public final class Supervisor {
  /** A piece of a bundle's code. */
  interface Task {
    void run() throws Throwable;
  }

  private final Thread frameThread = Thread.currentThread();
  private final ClassLoader ownLoader = frameThread.getContextClassLoader();
  private final List<Tenant> tenants;
  private final Runnable onFault;

  // For the watchdog, which reads them from its own thread.
  private volatile @Nullable Tenant running;
  private volatile String activity = "";
  private final AtomicLong calls = new AtomicLong();
  private volatile long outdatedCall = -1;

  /**
   * @param tenants a list that any thread may read
   */
  Supervisor(List<Tenant> tenants, Runnable onFault) {
    this.tenants = tenants;
    this.onFault = onFault;
  }

  /** Runs a frame callback, without allocating. */
  void step(PluginRun run, String phase, Step step, float delta) {
    enter(run.tenant, phase, run.loader());
    try {
      step.run(delta);
    } catch (Throwable thrown) {
      blame(run.tenant, phase, thrown);
    } finally {
      enter(null, "", ownLoader);
    }
  }

  /** Runs a task and returns what it threw, or null. Calls may nest. */
  @Nullable Throwable attempt(Tenant tenant, String what, Task task) {
    Tenant outer = running;
    String outerActivity = activity;
    ClassLoader outerLoader = frameThread.getContextClassLoader();
    Revision revision = tenant.revision();
    ClassLoader loader = revision == null ? null : revision.loader();
    enter(tenant, what, loader == null ? ownLoader : loader);
    try {
      task.run();
      return null;
    } catch (Throwable thrown) {
      return unwrap(thrown);
    } finally {
      enter(outer, outerActivity, outerLoader);
    }
  }

  /** Runs a task, blames what it throws, and returns whether it completed. */
  boolean call(Tenant tenant, String what, Task task) {
    Throwable thrown = attempt(tenant, what, task);
    if (thrown != null) {
      blame(tenant, what, thrown);
    }
    return thrown == null;
  }

  /** A provider that fails to take or release its device has failed, whoever threw. */
  Participant.Guard guard(Tenant tenant) {
    return (what, task) -> {
      if (what.equals("activate") && tenant.fault() != null) {
        return false;
      }
      Throwable thrown = attempt(tenant, what, task::run);
      if (thrown != null) {
        record(tenant, what, thrown);
      }
      return thrown == null;
    };
  }

  /**
   * Marks the bundle that threw, to be halted between frames. Any thread may call it.
   *
   * @param caller who takes the blame if the stack names nobody else
   */
  void blame(@Nullable Tenant caller, String what, Throwable thrown) {
    boolean anyFault = tenants.stream().anyMatch(tenant -> tenant.fault() != null);
    if (caller != null && isAbsentService(thrown) && (anyFault || !caller.missing().isEmpty())) {
      return; // It waits for the service, or for the next in rank to replace a failed provider.
    }
    Tenant culprit = thrower(thrown.getStackTrace(), caller, isRefusal(thrown));
    if (culprit != null
        && caller != null
        && misusesImport(caller, culprit, thrown.getStackTrace())) {
      culprit = caller;
    }
    if (culprit != null) {
      record(
          culprit,
          caller == null || culprit == caller ? what : "a call from " + caller.name(),
          thrown);
    }
  }

  /** "start threw X at Game.java:12", for a line that already names the bundle. */
  String summarise(Tenant tenant, String what, Throwable thrown) {
    String place = "";
    for (Throwable cause : Text.causes(thrown)) {
      for (StackTraceElement frame : cause.getStackTrace()) {
        if (owns(tenant, frame) && frame.getFileName() != null && frame.getLineNumber() > 0) {
          place = " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
          break;
        }
      }
    }
    return what + " threw " + Text.describe(thrown) + place;
  }

  /**
   * The topmost bundle on a stack that can be suspended. A library's frames count for its caller.
   *
   * @param refused whether the topmost one merely refused its caller's request
   */
  @Nullable Tenant thrower(StackTraceElement[] stack, @Nullable Tenant caller, boolean refused) {
    Tenant refuser = null;
    for (StackTraceElement frame : stack) {
      Tenant owner = caller != null && owns(caller, frame) ? caller : ownerOf(frame);
      if (owner != null && owner != refuser) {
        if (!refused || refuser != null) {
          return owner;
        }
        refuser = owner;
      }
    }
    return caller == null ? refuser : caller;
  }

  @Nullable Tenant running() {
    return running;
  }

  String activity() {
    return activity;
  }

  /** Changes whenever a bundle's code is entered or left. */
  long calls() {
    return calls.get();
  }

  /** Says that new code waits for the present call, so that the watchdog may end it. Any thread. */
  public void outdateCall() {
    outdatedCall = calls.get();
  }

  /**
   * Makes the project's loops throw during this call, if it is outdated, and says whether it is.
   */
  boolean breakIfOutdated(long call) {
    boolean outdated = call == outdatedCall;
    if (outdated) {
      tenants.forEach(tenant -> LoopBreaker.arm(tenant, this, call));
    }
    return outdated;
  }

  Thread frameThread() {
    return frameThread;
  }

  private void record(Tenant tenant, String what, Throwable thrown) {
    Fault fault = new Fault(summarise(tenant, what, thrown), thrown);
    String missing = fault.missingClass();
    if (missing != null) {
      fault = new Fault(fault.summary() + noteMissing(tenant, missing), thrown);
    }
    tenant.fault.compareAndSet(null, fault);
    onFault.run();
  }

  /**
   * Tells every revision of a class that was not found, and returns a hint for the user, if any.
   */
  private String noteMissing(Tenant tenant, String className) {
    StringBuilder hint = new StringBuilder();
    boolean inOwnPackage = sharesPackage(tenant, className);
    for (Tenant other : tenants) {
      Revision revision = other.revision();
      if (revision == null) {
        continue;
      }
      revision.noteMissing(className);
      if (inOwnPackage
          && other != tenant
          && revision.image().code().classes().contains(className)) {
        hint.append(
            "; it is in " + other.file().getFileName() + ", but two jars cannot share a package");
      }
    }
    return hint.toString();
  }

  private void enter(@Nullable Tenant tenant, String what, ClassLoader loader) {
    running = tenant;
    activity = what;
    calls.lazySet(calls.get() + 1);
    frameThread.setContextClassLoader(loader);
  }

  private @Nullable Tenant ownerOf(StackTraceElement frame) {
    for (Tenant tenant : tenants) {
      if (tenant.started && owns(tenant, frame) && !isLibrary(tenant)) {
        return tenant;
      }
    }
    return null;
  }

  private static boolean sharesPackage(Tenant tenant, String className) {
    Revision revision = tenant.revision();
    return revision != null
        && revision.image().code().packages().contains(JarCode.packageOf(className));
  }

  /** A newcomer that calls an imported class directly uses that bundle as a library. */
  private static boolean misusesImport(Tenant caller, Tenant thrower, StackTraceElement[] stack) {
    Revision own = caller.revision();
    Revision theirs = thrower.revision();
    return caller.onTrial
        && !thrower.onTrial
        && own != null
        && theirs != null
        && own.dependsOn(theirs)
        && !passesReference(stack);
  }

  private static boolean isLibrary(Tenant tenant) {
    Revision revision = tenant.revision();
    return revision == null
        || (revision.plugins().isEmpty() && revision.bundle().getRegisteredServices() == null);
  }

  private static boolean owns(Tenant tenant, StackTraceElement frame) {
    Revision revision = tenant.revision();
    return revision != null
        && !"app".equals(frame.getClassLoaderName())
        && revision.image().code().classes().contains(frame.getClassName());
  }

  /**
   * Whether a bundle has turned down its caller. What a class of the API turns down is the mistake
   * of the bundle that called it, unless that was serving a call through a service reference.
   */
  private static boolean isRefusal(Throwable thrown) {
    StackTraceElement[] stack = thrown.getStackTrace();
    if (!(thrown instanceof UsageException) || stack.length == 0) {
      return false;
    }
    return !stack[0].getClassName().startsWith(Plugin.class.getPackageName() + ".")
        || passesReference(stack);
  }

  private static boolean passesReference(StackTraceElement[] stack) {
    return Stream.of(stack)
        .anyMatch(frame -> frame.getClassName().startsWith(Forwarder.CLASS_PREFIX));
  }

  private static boolean isAbsentService(Throwable thrown) {
    return Text.causes(thrown).stream().anyMatch(ServiceUnavailableException.class::isInstance);
  }

  private static Throwable unwrap(Throwable thrown) {
    boolean wrapper =
        thrown instanceof InvocationTargetException
            || thrown instanceof ExceptionInInitializerError
            || thrown instanceof BundleException;
    return wrapper && thrown.getCause() != null ? unwrap(thrown.getCause()) : thrown;
  }
}
