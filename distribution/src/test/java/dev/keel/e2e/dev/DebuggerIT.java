package dev.keel.e2e.dev;

import static dev.keel.e2e.dev.Sandbox.GAME;
import static dev.keel.e2e.dev.Sandbox.game;
import static dev.keel.e2e.dev.Sandbox.probe;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.FloatValue;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StackFrame;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.AttachingConnector;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.BreakpointRequest;
import com.sun.jdi.request.EventRequest;
import dev.keel.e2e.Keel;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebuggerIT {
  private static final byte[] LOOPBACK = {127, 0, 0, 1};

  @TempDir Path folder;

  @Test
  void aBreakpointUpsetsNeitherTheWatchdogNorTheClock() throws Exception {
    Sandbox project = new Sandbox(folder);
    project.write(Sandbox.SETTINGS, "loop.watchdog = 0.2\n");
    project.write(GAME, game("1", "c.onUpdate(delta ->\n Math.abs(delta));"));

    try (Keel keel = project.dev("--headless", "--debug=0").start()) {
      int port = Integer.parseInt(keel.await("^Listening .* (\\d+)$").group(1));
      assertThat(probe(keel)).isEqualTo("1 1");
      // 127.0.0.1, as the system writes it.
      assertThat(listeners(port)).singleElement().asString().endsWith("0100007F");

      VirtualMachine vm = attach(port);
      ReferenceType game = vm.classesByName("demo.Game").get(0);
      BreakpointRequest request =
          vm.eventRequestManager().createBreakpointRequest(game.locationsOfLine(12).get(0));
      request.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
      request.enable();
      BreakpointEvent hit = awaitBreakpoint(vm);
      Thread.sleep(700);
      hit.thread().resume();
      StackFrame next = awaitBreakpoint(vm).thread().frame(0);
      assertThat(((FloatValue) next.getValue(next.visibleVariableByName("delta"))).value())
          .isEqualTo(0.1f);
      request.disable();
      vm.resume();

      project.write(GAME, game("2", ""));
      keel.await("^Swapped demo.Game ");
      vm.dispose();
      assertThat(probe(keel)).isEqualTo("2 2");
      assertThat(keel.quit()).isZero();
      assertThat(keel.output()).noneMatch(line -> line.contains("watchdog"));
    }
  }

  @Test
  void aBusyOrWrongPortGetsOneLine() throws IOException {
    Sandbox project = new Sandbox(folder);
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByAddress(LOOPBACK))) {
      Keel busy = project.dev("--debug=" + taken.getLocalPort()).finish();
      assertThat(busy.awaitExit()).isEqualTo(1);
      assertThat(busy.errors())
          .singleElement()
          .asString()
          .startsWith("keel: a debugger cannot use port " + taken.getLocalPort());
    }
    Keel wrong = project.dev("--debug=1,suspend=y").finish();
    assertThat(wrong.awaitExit()).isEqualTo(2);
    assertThat(wrong.errors())
        .containsExactly("keel: --debug takes a port from 0 to 65535, not \"1,suspend=y\"");
  }

  /** The addresses on which something listens at this port. */
  private static List<String> listeners(int port) throws IOException {
    String suffix = String.format(Locale.ROOT, ":%04X", port);
    List<String> addresses = new ArrayList<>();
    for (Path table : List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"))) {
      for (String row : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] cells = row.strip().split(" +", -1);
        if (cells[1].endsWith(suffix) && cells[3].equals("0A")) {
          addresses.add(cells[1].replace(suffix, ""));
        }
      }
    }
    return addresses;
  }

  private static VirtualMachine attach(int port) throws Exception {
    AttachingConnector socket =
        Bootstrap.virtualMachineManager().attachingConnectors().stream()
            .filter(connector -> connector.name().equals("com.sun.jdi.SocketAttach"))
            .findFirst()
            .orElseThrow();
    Map<String, Connector.Argument> arguments = socket.defaultArguments();
    arguments.get("hostname").setValue("127.0.0.1");
    arguments.get("port").setValue(Integer.toString(port));
    return socket.attach(arguments);
  }

  private static BreakpointEvent awaitBreakpoint(VirtualMachine vm) throws InterruptedException {
    while (true) {
      EventSet events = vm.eventQueue().remove(60_000);
      assertThat(events).as("the breakpoint").isNotNull();
      for (Event event : events) {
        if (event instanceof BreakpointEvent hit) {
          return hit;
        }
      }
    }
  }
}
