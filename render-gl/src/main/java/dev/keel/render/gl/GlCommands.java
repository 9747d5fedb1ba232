package dev.keel.render.gl;

import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.console.Parameter;
import dev.keel.api.console.Table;
import dev.keel.api.render.RenderStatistics;
import dev.keel.api.render.ResourceType;
import dev.keel.api.support.PlainText;
import dev.keel.render.gl.buffer.DeviceBuffer;
import dev.keel.render.gl.device.Resources;
import dev.keel.render.gl.foreign.Adopted;
import dev.keel.render.gl.program.Listing;
import dev.keel.render.gl.program.MaterialBinder;
import dev.keel.render.gl.program.MaterialProgram;
import dev.keel.render.gl.program.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The console's view of shaders, programs and buffers. */
final class GlCommands {
  private static final Parameter<String> FILTER =
      Parameter.text("TEXT", "Only those whose name has this in it.").orElse("");

  private enum Subject {
    SHADERS,
    PROGRAMS,
    BUFFERS
  }

  private final GlRenderer renderer;
  private final Stock stock;

  GlCommands(GlRenderer renderer, Stock stock) {
    this.renderer = renderer;
    this.stock = stock;
  }

  List<Command> all() {
    return List.of(
        command(
            "r.shaderList", "Lists the shaders, with their includes and errors.", Subject.SHADERS),
        command(
            "r.programList",
            "Lists the linked programs, with their uniforms and defaults.",
            Subject.PROGRAMS),
        command(
            "r.bufferList",
            "Lists the vertex and index buffers, and the device's memory by type.",
            Subject.BUFFERS));
  }

  private Command command(String name, String help, Subject subject) {
    Consumer<Invocation> handler =
        new Consumer<>() {
          @Override
          public void accept(Invocation call) {
            requireActive();
            switch (subject) {
              case SHADERS -> shaders(call);
              case PROGRAMS -> programs(call);
              case BUFFERS -> buffers(call);
            }
          }
        };
    return Command.named(name).help(help).takes(FILTER).runs(handler);
  }

  private void requireActive() {
    if (!renderer.isActive()) {
      throw new UsageException("gl is on standby; switch to it with r.renderer gl");
    }
  }

  private void shaders(Invocation call) {
    Map<String, String[]> rows = new TreeMap<>();
    for (Program program : stock.device.resources().all(Program.class)) {
      addShader(rows, program.vertex(), "vertex");
      addShader(rows, program.fragment(), "fragment");
    }
    for (MaterialProgram material : stock.materials.current()) {
      String problem = material.problem();
      if (problem != null) {
        String name = material.stages().name();
        String state = material.program() == null ? "broken" : "last good";
        String[] known = rows.getOrDefault(name, new String[] {name, "", "", "", ""});
        rows.put(name, new String[] {name, known[1], known[2], state, known[4], problem});
      }
    }
    List<String[]> shown = rows.values().stream().filter(row -> matches(call, row[0])).toList();
    print(call, shown, "SHADER", "STAGE", "LINES", "STATE", "INCLUDES", "PROBLEM");
    call.print(count(shown.size(), "shader"));
  }

  private static void addShader(Map<String, String[]> rows, Listing listing, String stage) {
    String includes = String.join(", ", listing.includes());
    String lines = String.valueOf(listing.lines());
    rows.put(listing.name(), new String[] {listing.name(), stage, lines, "compiled", includes});
  }

  private void programs(Invocation call) {
    List<Program> programs =
        stock.device.resources().all(Program.class).stream()
            .filter(program -> matches(call, program.label()))
            .sorted(Comparator.comparing(Program::label))
            .toList();
    for (Program program : programs) {
      call.print(
          "%s: program %s, of %s and %s"
              .formatted(
                  PlainText.line(program.label()),
                  program.name(),
                  PlainText.line(program.vertex().name()),
                  PlainText.line(program.fragment().name())));
      Table table = new Table();
      program.slots().stream()
          .filter(slot -> !MaterialBinder.isReserved(slot.name()))
          .forEach(
              slot ->
                  table.row("", slot.declaration(), slot.name(), "= " + slot.describeDefault()));
      table.lines().forEach(call::print);
    }
    call.print(count(programs.size(), "program"));
  }

  private void buffers(Invocation call) {
    Resources resources = stock.device.resources();
    List<String[]> rows = new ArrayList<>();
    for (DeviceBuffer buffer : resources.all(DeviceBuffer.class)) {
      rows.add(
          new String[] {
            buffer.label(),
            buffer.type() == ResourceType.INDEX_BUFFER ? "index" : "vertex",
            buffer.usage().name().toLowerCase(Locale.ROOT),
            String.valueOf(buffer.bytes()),
            String.valueOf(buffer.updates()),
            String.valueOf(buffer.sent())
          });
    }
    for (Adopted object : resources.all(Adopted.class)) {
      if (object.picture() == null) {
        String bytes = String.valueOf(object.bytes());
        rows.add(new String[] {"adopted buffer " + object.name(), "vertex", "adopted", bytes});
      }
    }
    rows.removeIf(row -> !matches(call, row[0]));
    rows.sort(Comparator.comparing(row -> row[0]));
    print(call, rows, "BUFFER", "KIND", "USAGE", "BYTES", "WRITES", "BYTES SENT");
    call.print(count(rows.size(), "buffer"));
    if (call.get(FILTER).isEmpty()) {
      memory(call, resources);
    }
  }

  private static void memory(Invocation call, Resources resources) {
    RenderStatistics figures = new RenderStatistics();
    resources.report(figures);
    List<String[]> rows = new ArrayList<>();
    long total = 0;
    for (ResourceType type : ResourceType.values()) {
      total += figures.bytes(type);
      String count = String.valueOf(figures.count(type));
      rows.add(new String[] {type.label(), count, kibibytes(figures.bytes(type))});
    }
    print(call, rows, "MEMORY", "OBJECTS", "KIB");
    call.print(
        kibibytes(total)
            + " KiB in all; "
            + count(resources.pending(), "object")
            + " to be deleted");
  }

  private static void print(Invocation call, List<String[]> rows, String... heads) {
    if (!rows.isEmpty()) {
      Table table = new Table();
      table.row(heads);
      rows.forEach(table::row);
      table.lines().forEach(call::print);
    }
  }

  private static boolean matches(Invocation call, String name) {
    return name.toLowerCase(Locale.ROOT).contains(call.get(FILTER).toLowerCase(Locale.ROOT));
  }

  private static String kibibytes(long bytes) {
    return String.valueOf((bytes + 1023) / 1024);
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
