package dev.keel.e2e.files.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Parameter;
import dev.keel.api.files.Mount;
import dev.keel.api.files.VirtualFiles;
import dev.keel.api.host.Engine;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;

/** A game that reads its own file as it starts, and does with the service what it is told. */
public final class Reader implements Plugin {
  private static final Parameter<String> VERB = Parameter.text("VERB", "What to do.");
  private static final Parameter<String> TARGET = Parameter.text("TARGET", "With what.");

  @Keep private Mount mount;
  @Keep private InputStream in;
  @Keep private OutputStream out;
  @Keep private String followed = "";
  @Keep private String shown = "";
  @Keep private long seen;
  private VirtualFiles files;

  @Override
  @SuppressWarnings("ReferenceEquality") // It is the very same handle.
  public void start(PluginContext context) throws IOException {
    files = context.require(VirtualFiles.class);
    System.out.println("started with " + files.readText("own.txt"));
    Path notes = context.require(Engine.class).dataFolder().resolve("notes");
    Mount again = files.mountWritable("notes://", notes, 0);
    System.out.println("same mount " + (mount == again));
    mount = again;
    context.onUpdate(delta -> follow());
    context.publish(
        Command.class,
        Command.named("t")
            .takes(VERB, TARGET)
            .runs(call -> call.print(run(call.get(VERB), call.get(TARGET)))));
  }

  /** Reads again only when it is told that something has changed. */
  private void follow() {
    long now = files.changes();
    if (now != seen && !followed.isEmpty()) {
      seen = now;
      String text = run("read", followed);
      if (!text.equals(shown)) {
        shown = text;
        System.out.println("now " + text);
      }
    }
  }

  private String run(String verb, String target) {
    try {
      switch (verb) {
        case "read" -> {
          return files.readText(target);
        }
        case "setting" -> {
          return files.readConfig(target).getString("name");
        }
        case "take" -> {
          return new String(in.readNBytes(Integer.parseInt(target)), UTF_8);
        }
        case "follow" -> {
          followed = target;
          seen = -1;
        }
        case "open" -> in = files.open(target);
        case "create" -> out = files.create(target);
        case "put" -> out.write(target.getBytes(UTF_8));
        case "close" -> out.close();
        default -> throw new UsageException(verb);
      }
      return "done";
    } catch (IOException e) {
      return e.getMessage();
    }
  }
}
