package dev.keel.kernel.loop;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.kernel.log.Notices;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Feeds standard input to the command queue. A blocked read cannot be swapped, so it is here. */
public final class InputLines {
  private static final Logger LOG = LoggerFactory.getLogger(InputLines.class);
  private static final int MAX_LINE = 65_536;
  private static final int MAX_QUEUED = 10_000;
  private static final char BYTE_ORDER_MARK = 0xfeff;

  private InputLines() {}

  /** Reads on a daemon thread until the input ends. */
  public static void start(InputStream in, PendingCommands queue, Notices notices) {
    Thread reader = new Thread(() -> read(in, queue, notices), "keel-stdin");
    reader.setDaemon(true);
    reader.start();
  }

  private static void read(InputStream in, PendingCommands queue, Notices notices) {
    Reader text = new BufferedReader(new InputStreamReader(in, charset()));
    StringBuilder line = new StringBuilder();
    try {
      for (int c = 0; c >= 0; ) {
        c = text.read();
        if (c >= 0 && c != '\n' && c != '\r') {
          if (line.length() <= MAX_LINE && !(c == BYTE_ORDER_MARK && line.isEmpty())) {
            line.append((char) c);
          }
          continue;
        }
        if (line.length() > MAX_LINE) {
          notices.warn("standard input: skipped a line of more than " + MAX_LINE + " characters");
        } else if (!line.isEmpty()) {
          queue.submitWhenBelow(MAX_QUEUED, line.toString());
        }
        line.setLength(0);
      }
    } catch (IOException | InterruptedException e) {
      LOG.debug("Standard input cannot be read: {}", e.toString());
    }
  }

  private static Charset charset() {
    String name = System.getProperty("stdin.encoding", System.getProperty("native.encoding", ""));
    try {
      Charset charset = Charset.forName(name);
      return charset.equals(StandardCharsets.US_ASCII) ? UTF_8 : charset;
    } catch (IllegalArgumentException e) {
      return UTF_8;
    }
  }
}
