package dev.keel.tools.dev;

import dev.keel.api.support.PlainText;
import dev.keel.tools.ToolException;
import dev.keel.tools.build.ProjectBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/**
 * The launchers run this before they give Java a port to listen on for a debugger, because the JVM
 * would die of a bad one with a page of its internals.
 */
public final class DebugPort {
  private static final byte[] LOOPBACK = {127, 0, 0, 1};

  private DebugPort() {}

  /** Takes the port as it was typed. Exits with 0, or with a message and Keel's usual status. */
  public static void main(String[] args) {
    String port = args.length == 0 ? "" : args[0];
    if (!port.matches("[0-9]{1,5}") || Integer.parseInt(port) > 65_535) {
      exit(2, "--debug takes a port from 0 to 65535, not " + PlainText.quote(port));
    }
    try {
      ProjectBuilder.requireJdk();
      new ServerSocket(Integer.parseInt(port), 1, InetAddress.getByAddress(LOOPBACK)).close();
    } catch (ToolException e) {
      exit(1, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      exit(
          1,
          ("a debugger cannot use port " + port + " (" + e.getMessage() + ")")
              + "; choose another with --debug=PORT");
    }
  }

  private static void exit(int status, String message) {
    System.err.println("keel: " + message);
    System.exit(status);
  }
}
