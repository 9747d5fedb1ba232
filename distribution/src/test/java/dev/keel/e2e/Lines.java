package dev.keel.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The lines of a stream, collected as they come. */
final class Lines {
  private final List<String> lines = new ArrayList<>();
  private boolean ended;

  Lines(InputStream stream) {
    Thread reader = new Thread(() -> read(stream));
    reader.setDaemon(true);
    reader.start();
  }

  synchronized List<String> all() {
    return List.copyOf(lines);
  }

  /** Waits for a line; null if the stream ends or the deadline passes first. */
  synchronized String get(int index, long deadline) {
    try {
      while (index >= lines.size() && !ended && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    return index < lines.size() ? lines.get(index) : null;
  }

  private void read(InputStream stream) {
    try (BufferedReader text = new BufferedReader(new InputStreamReader(stream, UTF_8))) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        add(line);
      }
    } catch (IOException e) {
      add("(the stream broke: " + e.getMessage() + ")");
    }
    end();
  }

  private synchronized void add(String line) {
    lines.add(line);
    notifyAll();
  }

  private synchronized void end() {
    ended = true;
    notifyAll();
  }
}
