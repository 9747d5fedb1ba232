package dev.keel.console;

import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Parameter;
import dev.keel.api.host.CommandQueue;
import dev.keel.api.host.Console;
import dev.keel.api.host.Engine;
import java.util.List;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.system.libc.LibCString;

/** The commands that fail on purpose, to show what a real failure leaves behind. */
final class FaultCommands {
  private static final Parameter<Boolean> FATAL =
      Parameter.flag("--fatal", "End the run as a crash, with a report.");

  /** The same on Linux and macOS. */
  private static final int RLIMIT_CORE = 4;

  /** In the first page, which no system maps. */
  private static final long UNMAPPED = 8;

  private final PluginContext context;
  private final Engine engine;
  private final CommandQueue queue;
  private final Console console;

  FaultCommands(PluginContext context) {
    this.context = context;
    engine = context.require(Engine.class);
    queue = context.require(CommandQueue.class);
    console = context.require(Console.class);
  }

  List<Command> commands() {
    return List.of(
        Command.named("e.testAssert")
            .help("Fails an assertion, to show how that is reported. Only in development.")
            .takes(FATAL)
            .runs(call -> testAssert(call.get(FATAL))),
        Command.named("e.segFault")
            .help("Crashes the process in native code. Only in development.")
            .runs(call -> segFault()));
  }

  /** It fails on a thread of its own, where the kernel reports it and suspends nothing. */
  void testAssert(boolean fatal) {
    requireDevelopment();
    if (fatal) {
      engine.crash(assertion());
      queue.holdFor(1); // No later command runs.
      return;
    }
    Runnable failing =
        () -> {
          throw assertion();
        };
    Thread thread = new Thread(failing, "keel-test-assert");
    thread.start();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void segFault() {
    requireDevelopment();
    forgoCoreDump();
    console.note("Crashing in native code, as e.segFault asked");
    long unused = LibCString.nmemset(UNMAPPED, 0, 1);
  }

  /** A core file would be as large as the process, and land in the working folder. */
  private static void forgoCoreDump() {
    if (Platform.get() == Platform.WINDOWS) {
      return;
    }
    String name = Platform.get() == Platform.MACOSX ? "/usr/lib/libSystem.B.dylib" : "libc.so.6";
    try (SharedLibrary libc = APIUtil.apiCreateLibrary(name);
        MemoryStack stack = MemoryStack.stackPush()) {
      long limits = MemoryUtil.memAddress(stack.callocLong(2));
      int unused =
          JNI.invokePI(RLIMIT_CORE, limits, APIUtil.apiGetFunctionAddress(libc, "setrlimit"));
    } catch (UnsatisfiedLinkError otherLibrary) {
      // Then the system's own limit decides.
    }
  }

  private void requireDevelopment() {
    if (!context.settings().getBoolean("game.development")) {
      throw new UsageException("this works only in development, and game.development is off");
    }
  }

  private static AssertionError assertion() {
    return new AssertionError("this assertion failed on purpose");
  }
}
